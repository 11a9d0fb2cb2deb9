// An order book with price levels, and listeners that unsubscribe while they are being notified. A port of Main.java.
import {
  Comparator,
  type ConcurrentNavigableMap,
  ConcurrentSkipListMap,
  ConcurrentSkipListSet,
  CopyOnWriteArrayList,
  CopyOnWriteArraySet,
  IllegalArgumentException,
  type List,
} from "java-util-concurrent";

class Order {
  constructor(
    readonly trader: string,
    public quantity: number,
  ) {}

  toString(): string {
    return this.trader + ":" + this.quantity;
  }
}

interface Listener {
  onTrade(buyer: string, seller: string, quantity: number, price: number): void;
}

class OrderBook {
  readonly bids = new ConcurrentSkipListMap<number, List<Order>>(Comparator.reverseOrder());
  readonly asks = new ConcurrentSkipListMap<number, List<Order>>();
  readonly listeners: List<Listener> = new CopyOnWriteArrayList();

  submit(buying: boolean, order: Order, limit: number): void {
    const matching: ConcurrentNavigableMap<number, List<Order>> = (buying ? this.asks : this.bids).headMap(limit, true);
    for (const level of matching.entrySet()) {
      for (const resting of level.getValue()) {
        const quantity = Math.min(order.quantity, resting.quantity);
        if (quantity === 0) return;
        order.quantity -= quantity;
        resting.quantity -= quantity;
        if (resting.quantity === 0) level.getValue().remove(resting);
        if (level.getValue().isEmpty()) matching.remove(level.getKey());
        const buyer = buying ? order : resting;
        const seller = buying ? resting : order;
        for (const listener of this.listeners) listener.onTrade(buyer.trader, seller.trader, quantity, level.getKey());
      }
    }
    if (order.quantity > 0)
      (buying ? this.bids : this.asks).computeIfAbsent(limit, () => new CopyOnWriteArrayList()).add(order);
  }
}

const book = new OrderBook();
const active = new CopyOnWriteArraySet<string>();
const prices = new ConcurrentSkipListSet<number>();

book.listeners.add({
  onTrade(_buyer, _seller, _quantity, price) {
    console.log("opening price " + price);
    book.listeners.remove(this);
  },
});
book.listeners.add({
  onTrade(buyer, seller, quantity, price) {
    console.log(buyer + " buys " + quantity + " from " + seller + " at " + price);
    active.add(buyer);
    active.add(seller);
    prices.add(price);
  },
});

book.submit(false, new Order("north", 30), 101);
book.submit(false, new Order("south", 20), 101);
book.submit(false, new Order("north", 50), 103);
book.submit(false, new Order("east", 10), 108);
book.submit(true, new Order("west", 40), 99);
book.submit(true, new Order("east", 25), 97);
console.log("bids " + book.bids + ", asks " + book.asks);

book.submit(true, new Order("west", 70), 104);
book.submit(false, new Order("south", 55), 98);
console.log("bids " + book.bids + ", asks " + book.asks);

console.log("spread " + (book.asks.firstKey() - book.bids.firstKey()) + ", listeners " + book.listeners.size());
console.log("active " + active + ", hash " + active.hashCode());
console.log(
  "prices " + prices.descendingSet() + ", nearest to 102 " + prices.floor(102) + " and " + prices.ceiling(102),
);
book.asks.tailMap(105).clear();
console.log("after cancelling far asks " + book.asks.descendingMap());
try {
  book.asks.headMap(100).put(100, new CopyOnWriteArrayList());
} catch (e) {
  if (!(e instanceof IllegalArgumentException)) throw e;
  console.log("100 is outside the range below 100");
}
