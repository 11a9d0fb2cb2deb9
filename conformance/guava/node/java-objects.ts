// Stand-ins for the Java objects that a test passes in. Each asks Java for every answer, so that a collection which
// refuses null, say, does so here too. The other end is JavaObjects.java.
import { AbstractCollection, AbstractList, AbstractMap, AbstractSet, TimeUnit } from "java-util-concurrent";

export type CallJava = (target: object, method: string, args: unknown[]) => unknown;
type Kind = (callJava: CallJava) => object;

const OBJECT = ["equals", "hashCode", "toString"];
const COLLECTION = [...OBJECT, "size", "isEmpty", "contains", "containsAll", "toArray", "iterator"];
const MAP = [...OBJECT, "size", "isEmpty", "get", "containsKey", "containsValue", "entrySet", "keySet", "values"];

/** A subclass of `base`, which gives it `instanceof` and `for…of`, whose named methods run in Java. */
function forwarding(base: abstract new (...args: never[]) => object, methods: string[]): Kind {
  class StandIn extends base {
    constructor(readonly callJava: CallJava) {
      super();
    }
  }
  for (const name of methods) {
    Reflect.set(StandIn.prototype, name, function (this: StandIn, ...args: unknown[]) {
      return this.callJava(this, name, args);
    });
  }
  return (callJava) => new StandIn(callJava);
}

abstract class Delayed {
  abstract delayInSeconds(): number;

  getDelay(unit: TimeUnit): number {
    return unit.convert(this.delayInSeconds(), TimeUnit.SECONDS);
  }
}

const lambda: Kind = (callJava) => {
  const standIn = (...args: unknown[]): unknown => callJava(standIn, "apply", args);
  return standIn;
};

/** In the order of JavaObjects.java. */
const KINDS: Kind[] = [
  forwarding(AbstractList, [...COLLECTION, "get", "listIterator"]),
  forwarding(AbstractSet, COLLECTION),
  forwarding(AbstractCollection, COLLECTION),
  forwarding(AbstractMap, MAP),
  forwarding(AbstractMap.SimpleImmutableEntry, [...OBJECT, "getKey", "getValue"]),
  forwarding(Object, ["hasNext", "next", "hasPrevious", "previous"]),
  ...Array<Kind>(6).fill(lambda),
  forwarding(Delayed, [...OBJECT, "compareTo", "delayInSeconds"]),
  forwarding(Object, [...OBJECT, "compareTo"]),
  forwarding(Object, OBJECT),
];

export function standInFor(kind: number, callJava: CallJava): object {
  return KINDS[kind](callJava);
}
