import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentNavigableMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CopyOnWriteArraySet;

/** An order book with price levels, and listeners that unsubscribe while they are being notified. */
public class Main {
  static class Order {
    final String trader;
    int quantity;

    Order(String trader, int quantity) {
      this.trader = trader;
      this.quantity = quantity;
    }

    @Override
    public String toString() {
      return trader + ":" + quantity;
    }
  }

  interface Listener {
    void onTrade(String buyer, String seller, int quantity, int price);
  }

  static class OrderBook {
    final ConcurrentSkipListMap<Integer, List<Order>> bids = new ConcurrentSkipListMap<>(Comparator.reverseOrder());
    final ConcurrentSkipListMap<Integer, List<Order>> asks = new ConcurrentSkipListMap<>();
    final List<Listener> listeners = new CopyOnWriteArrayList<>();

    void submit(boolean buying, Order order, int limit) {
      ConcurrentNavigableMap<Integer, List<Order>> matching = (buying ? asks : bids).headMap(limit, true);
      for (Map.Entry<Integer, List<Order>> level : matching.entrySet()) {
        for (Order resting : level.getValue()) {
          int quantity = Math.min(order.quantity, resting.quantity);
          if (quantity == 0) return;
          order.quantity -= quantity;
          resting.quantity -= quantity;
          if (resting.quantity == 0) level.getValue().remove(resting);
          if (level.getValue().isEmpty()) matching.remove(level.getKey());
          Order buyer = buying ? order : resting;
          Order seller = buying ? resting : order;
          for (Listener listener : listeners) listener.onTrade(buyer.trader, seller.trader, quantity, level.getKey());
        }
      }
      if (order.quantity > 0) (buying ? bids : asks).computeIfAbsent(limit, price -> new CopyOnWriteArrayList<>()).add(order);
    }
  }

  public static void main(String[] args) {
    OrderBook book = new OrderBook();
    CopyOnWriteArraySet<String> active = new CopyOnWriteArraySet<>();
    ConcurrentSkipListSet<Integer> prices = new ConcurrentSkipListSet<>();

    book.listeners.add(new Listener() {
      @Override
      public void onTrade(String buyer, String seller, int quantity, int price) {
        System.out.println("opening price " + price);
        book.listeners.remove(this);
      }
    });
    book.listeners.add((buyer, seller, quantity, price) -> {
      System.out.println(buyer + " buys " + quantity + " from " + seller + " at " + price);
      active.add(buyer);
      active.add(seller);
      prices.add(price);
    });

    book.submit(false, new Order("north", 30), 101);
    book.submit(false, new Order("south", 20), 101);
    book.submit(false, new Order("north", 50), 103);
    book.submit(false, new Order("east", 10), 108);
    book.submit(true, new Order("west", 40), 99);
    book.submit(true, new Order("east", 25), 97);
    System.out.println("bids " + book.bids + ", asks " + book.asks);

    book.submit(true, new Order("west", 70), 104);
    book.submit(false, new Order("south", 55), 98);
    System.out.println("bids " + book.bids + ", asks " + book.asks);

    System.out.println("spread " + (book.asks.firstKey() - book.bids.firstKey()) + ", listeners " + book.listeners.size());
    System.out.println("active " + active + ", hash " + active.hashCode());
    System.out.println("prices " + prices.descendingSet() + ", nearest to 102 " + prices.floor(102) + " and " + prices.ceiling(102));
    book.asks.tailMap(105).clear();
    System.out.println("after cancelling far asks " + book.asks.descendingMap());
    try {
      book.asks.headMap(100).put(100, new CopyOnWriteArrayList<>());
    } catch (IllegalArgumentException e) {
      System.out.println("100 is outside the range below 100");
    }
  }
}
