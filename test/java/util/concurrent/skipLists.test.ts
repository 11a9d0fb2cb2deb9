import { expect } from "chai";
import {
  ConcurrentSkipListMap,
  ConcurrentSkipListSet,
  NullPointerException,
  UnsupportedOperationException,
} from "../../../../src/index.js";
import { describeMap } from "../../../contracts/map.js";
import { describeNavigableSetClass } from "../../../contracts/navigableSet.js";
import { expectElements, expectThrows, range } from "../../../support/helpers.js";

describeNavigableSetClass(ConcurrentSkipListSet);
describeMap("ConcurrentSkipListMap", () => new ConcurrentSkipListMap());
describeMap("ConcurrentSkipListMap, descending", () => new ConcurrentSkipListMap().descendingMap());

describe("ConcurrentSkipListMap", () => {
  const squares = (count) => new ConcurrentSkipListMap(range(0, count).map((n) => [n, n * n]));

  it("gives entries that are snapshots", () => {
    const map = squares(3);
    const entries = [map.firstEntry(), map.floorEntry(0), ...map.headMap(1).entrySet()];
    map.put(0, -1);
    for (const entry of entries) {
      expect(entry.getValue()).to.equal(0);
      expectThrows(() => entry.setValue(1), UnsupportedOperationException);
    }
  });

  it("keeps the word of hasNext, and then follows the links of a removed mapping, as the JVM does", () => {
    const map = squares(4);
    const [beforeRemoval, beforeClear] = [map.keySet().iterator(), map.keySet().iterator()];
    map.remove(0);
    map.put(0.5, 1);
    map.put(2.5, 1);
    expectElements(beforeRemoval, [0, 1, 2, 2.5, 3]);
    map.clear();
    map.put(7, 1);
    expectElements(beforeClear, [0]);
  });

  it("refuses null keys and values", () => {
    const map = squares(1);
    const calls = [
      () => map.put(1, null),
      () => map.get(null),
      () => map.containsValue(undefined),
      () => map.replaceAll(() => null),
      () =>
        map.putAll([
          [1, 1],
          [2, null],
        ]),
    ];
    for (const call of calls) expectThrows(call, NullPointerException);
    expectElements(map, [[0, 0]]);
  });

  it("calls a compute function again if it changed its own key", () => {
    const map = squares(1);
    expect(map.compute(0, (key, value) => (value === 0 ? map.put(key, 10) : value + 1))).to.equal(11);
  });

  it("compares O(log n) times a call in any order of insertion, and once a key for sorted input", () => {
    let count = 0;
    const counting = (a, b) => (count++, a - b);
    const keys = range(0, 2 ** 14);
    for (const order of [keys, [...keys].reverse(), keys.map((n) => (n % 2 ? n : -n))]) {
      const map = new ConcurrentSkipListMap(counting);
      count = 0;
      for (const key of order) map.put(key, 0);
      expect(count / keys.length).to.be.below(18);
    }
    count = 0;
    new ConcurrentSkipListSet(counting).addAll(keys);
    expect(count).to.be.at.most(keys.length);
  });

  it("brings its order into a copy", () => {
    const descending = squares(3).descendingMap();
    expectElements(new ConcurrentSkipListMap(descending).keySet(), [2, 1, 0]);
    expectElements(new ConcurrentSkipListMap([...descending]).keySet(), [0, 1, 2]);
    expectElements(descending.sequencedValues().reversed(), [0, 1, 4]);
  });
});
