import { expect } from "chai";
import {
  Comparator,
  ConcurrentModificationException,
  NullPointerException,
  TreeMap,
  TreeSet,
  UnsupportedOperationException,
} from "../../../src/index.js";
import { describeMap } from "../../contracts/map.js";
import { describeNavigableSetClass } from "../../contracts/navigableSet.js";
import { expectElements, expectThrows, range } from "../../support/helpers.js";

describeNavigableSetClass(TreeSet);
describeMap("TreeMap", () => new TreeMap());
describeMap("TreeMap, descending", () => new TreeMap().descendingMap());

describe("TreeMap", () => {
  it("takes null values, and null keys if the comparator does", () => {
    expectThrows(() => new TreeMap().put(null, 1), NullPointerException);
    const map = new TreeMap(Comparator.nullsFirst(Comparator.naturalOrder()));
    map.putAll([
      [1, undefined],
      [undefined, 2],
    ]);
    expect(String(map)).to.equal("{null=2, 1=null}");
  });

  it("writes through an iterator's entries, also after nodes have split, but not through firstEntry", () => {
    const map = new TreeMap([[500, "a"]]);
    const [entry] = map.entrySet();
    for (const key of range(0, 500)) map.put(key, "");
    entry.setValue("b");
    expect(map.get(500)).to.equal("b");
    expectThrows(() => map.firstEntry().setValue("c"), UnsupportedOperationException);
  });

  it("fails fast, in its ranges too", () => {
    const map = new TreeMap([
      [1, 1],
      [2, 2],
    ]);
    const it = map.headMap(5).values().iterator();
    map.put(9, 9);
    expectThrows(() => it.next(), ConcurrentModificationException);
  });
});

describe("TreeSet", () => {
  it("removes through an iterator, and polls, with a comparator that never ties", () => {
    const set = new TreeSet((a, b) => (a < b ? -1 : 1));
    for (const n of range(0, 1000)) set.add(n % 10);
    set.removeIf((n) => n !== 7);
    expect(set.pollFirst()).to.equal(7);
    expectElements(set, Array(99).fill(7));
  });

  it("lets an element be removed, changed and added again", () => {
    const items = range(0, 1000).map((rank) => ({ rank }));
    const set = new TreeSet(Comparator.comparing((item) => item.rank));
    set.addAll(items);
    for (const item of items) {
      expect(set.remove(item)).to.equal(true);
      item.rank = -1 - item.rank;
      set.add(item);
    }
    expectElements(set, items.reverse());
  });
});
