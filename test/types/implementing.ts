// The small interfaces, implemented as a port would write them. The collection interfaces are in ../support/interfaceChecks.ts.
import {
  AbstractMap,
  ArrayList,
  Collections,
  type Collection,
  type Comparable,
  type Delayed,
  DelayQueue,
  type Enumeration,
  HashMap,
  Iterator,
  type List,
  ListIterator,
  type Map,
  Spliterator,
  StreamSupport,
  TimeUnit,
  TreeSet,
} from "../../src/index.js";
import { expectType } from "./expectType.js";

const names: List<string> = new ArrayList();
declare function first<T>(c: Collection<T>): T;
expectType<string>()(first(names));
expectType<boolean>()(Collections.addAll(names, "x"));

class Version implements Comparable<Version> {
  constructor(readonly number: number) {}
  compareTo(other: Version): number {
    return this.number - other.number;
  }
}
expectType<Version>()(Collections.max([new Version(1)]));

// A `Comparator` is a function with methods, which no class can be. One with `compare` alone serves as an argument.
class ByLength {
  compare(a: string, b: string): number {
    return a.length - b.length;
  }
}
expectType<TreeSet<string>>()(new TreeSet(new ByLength()));

class Job implements Delayed {
  getDelay(unit: TimeUnit): number {
    return unit.convert(1, TimeUnit.SECONDS);
  }
  compareTo(other: Delayed): number {
    return this.getDelay(TimeUnit.SECONDS) - Number(other.getDelay(TimeUnit.SECONDS));
  }
}
expectType<DelayQueue<Job>>()(new DelayQueue([new Job()]));

// Likewise, the two abstract methods of an `Enumeration` are enough for an argument.
class Tokens implements Pick<Enumeration<string>, "hasMoreElements" | "nextElement"> {
  hasMoreElements(): boolean {
    return false;
  }
  nextElement(): string {
    return "";
  }
}
expectType<ArrayList<string>>()(Collections.list(new Tokens()));

// TypeScript's interfaces have no default methods, so where Java's have some that callers rely on, a port extends a class.
class Countdown extends Iterator<number> implements Iterator<number> {
  private left = 3;
  hasNext(): boolean {
    return this.left > 0;
  }
  next(): number {
    return this.left--;
  }
}
for (const n of new Countdown()) expectType<number>()(n);

declare class Cursor extends ListIterator<string> implements ListIterator<string> {
  hasNext(): boolean;
  next(): string;
  hasPrevious(): boolean;
  previous(): string;
  nextIndex(): number;
  previousIndex(): number;
  set(element: string): void;
  add(element: string): void;
}
expectType<string>()(new Cursor().previous());

declare class Lines extends Spliterator<string> implements Spliterator<string> {
  tryAdvance(action: (line: string) => unknown): boolean;
  trySplit(): null;
  estimateSize(): number;
  characteristics(): number;
}
expectType<List<string>>()(StreamSupport.stream(new Lines(), false).toList());

class Setting extends AbstractMap.SimpleEntry<string, number> implements Map.Entry<string, number> {}
expectType<HashMap<string, number>>()(new HashMap([new Setting("a", 1)]));
