// For each Abstract* base, the least subclass that can be changed; java/Minimal.java has the same.
import type { Dynamic, Library } from "../recording/decode.js";

/** How a port overrides a list's two `remove` methods: as one `remove`, or as `removeAt` and `removeElement`. */
export type Style = "remove" | "removeAt";

export const MINIMAL: Record<string, (library: Library, style: Style) => Dynamic> = {
  AbstractCollection: ({ AbstractCollection, ArrayList }) =>
    forwarding(AbstractCollection, ArrayList, ["iterator", "size", "add"]),

  AbstractSet: ({ AbstractSet, LinkedHashSet }) => forwarding(AbstractSet, LinkedHashSet, ["iterator", "size", "add"]),

  AbstractQueue: ({ AbstractQueue, LinkedList }) =>
    forwarding(AbstractQueue, LinkedList, ["iterator", "size", "offer", "poll", "peek"]),

  AbstractMap: ({ AbstractMap, LinkedHashMap }) => forwarding(AbstractMap, LinkedHashMap, ["entrySet", "put"]),

  AbstractSequentialList: ({ AbstractSequentialList, LinkedList }) =>
    class extends forwarding(AbstractSequentialList, LinkedList, ["size"]) {
      listIterator(index = 0) {
        return this.items.listIterator(index);
      }
    },

  AbstractList({ AbstractList, ArrayList }, style) {
    class Growing extends forwarding(AbstractList, ArrayList, ["get", "size", "set"]) {
      add(...args: unknown[]) {
        if (args.length === 1) return super.add(args[0]);
        this.items.add(...args);
        this.modCount++;
      }

      takeOut(index: number) {
        const removed = this.items.removeAt(index);
        this.modCount++;
        return removed;
      }
    }
    class WithRemove extends Growing {
      remove(indexOrElement: unknown) {
        return typeof indexOrElement === "number" ? this.takeOut(indexOrElement) : super.remove(indexOrElement);
      }
    }
    class WithRemoveAt extends Growing {
      removeAt(index: number) {
        return this.takeOut(index);
      }
    }
    return style === "remove" ? WithRemove : WithRemoveAt;
  },
};

/** A subclass that passes the named methods on to a collection in its field `items`. */
function forwarding(Base: Dynamic, Storage: Dynamic, names: string[]): Dynamic {
  class Forwarding extends Base {
    items = new Storage();
  }
  for (const name of names) {
    Forwarding.prototype[name] = function (...args: unknown[]) {
      return this.items[name](...args);
    };
  }
  return Forwarding;
}
