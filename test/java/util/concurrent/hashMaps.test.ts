import { expect } from "chai";
import {
  ConcurrentHashMap,
  ConcurrentLinkedHashMap,
  IllegalArgumentException,
  IllegalStateException,
  NullPointerException,
  UnsupportedOperationException,
} from "../../../../src/index.js";
import { describeMap } from "../../../contracts/map.js";
import { expectElements, expectThrows, range } from "../../../support/helpers.js";

const filled = (map, keys) => (keys.forEach((key) => map.put(key, key)), map);

describeMap("ConcurrentHashMap", () => new ConcurrentHashMap());
describeMap("ConcurrentLinkedHashMap", () => new ConcurrentLinkedHashMap());

describe("ConcurrentHashMap", () => {
  it("iterates in the JVM's order, which is not HashMap's", () => {
    const map = filled(
      new ConcurrentHashMap(),
      range(0, 14).map((n) => 8 * n),
    );
    expectElements(map.keys(), [64, 32, 0, 96, 72, 40, 8, 104, 48, 16, 80, 56, 24, 88]);
  });

  it("grows a small table after a merge has removed, and never in replace or replaceAll", () => {
    const merged = filled(new ConcurrentHashMap(), [0, 128, 16, 32, 48, 64, 256, 80]);
    merged.merge(80, 1, () => null);
    expectElements(merged.keySet(), [0, 128, 256, 16, 32, 48, 64]);
    const keys = [384, 288, 64, 416, 448, 32, 256, 160];
    const replaced = filled(new ConcurrentHashMap(), keys);
    replaced.replaceAll(() => 3);
    replaced.replace(160, 4);
    expectElements(replaced.keySet(), keys);
  });

  it("gives each key that stays exactly once, also in a forEach that uses its remembered order", () => {
    const changes = [
      (map, key) => map.remove(key + 16),
      (map, key) => key < 3000 && filled(map, [key + 3000, key + 6000]),
    ];
    for (const capacity of [16, 1 << 24]) {
      for (const change of changes) {
        const keys = range(0, 1000).map((n) => (n * 4099) % 2999);
        const map = filled(new ConcurrentHashMap(capacity), keys);
        const walk = (action = () => {}) => {
          const seen = [];
          map.forEach((key) => seen.push(key) > 100 && action(map, key));
          return seen;
        };
        expect([walk(), walk(), walk()]).to.deep.equal(Array(3).fill([...map.keySet()]));
        const seen = walk(change);
        const stayed = keys.filter((key) => map.containsKey(key));
        expect(seen.filter((key) => stayed.includes(key))).to.have.members(stayed);
        expect(walk()).to.deep.equal([...map.keySet()]);
      }
    }
  });

  it("lets a compute function change other keys, as a memoised recursion does", () => {
    const memo = new ConcurrentHashMap();
    const fibonacci = (n) => (n < 2 ? n : memo.computeIfAbsent(n, () => fibonacci(n - 1) + fibonacci(n - 2)));
    expect([fibonacci(50), memo.mappingCount()]).to.deep.equal([12586269025, 49]);
  });

  it("refuses a compute function that changes its own key", () => {
    const map = filled(new ConcurrentHashMap(), [1]);
    const changes = [
      () => map.put(1, 2),
      () => map.remove(1),
      () => map.clear(),
      () => map.merge(1, 1, Math.max),
      () => map.keySet().removeIf(() => true),
      () => map.replaceAll(() => 2),
    ];
    for (const change of changes) expectThrows(() => map.compute(1, change), IllegalStateException, "own");
    expectElements(map, [[1, 1]]);
  });

  it("adds through a key set that has a mapped value", () => {
    const map = new ConcurrentHashMap();
    map.keySet(0).add("a");
    expect([map.get("a"), map.contains(0), map.contains("a")]).to.deep.equal([0, true, false]);
    expect(ConcurrentHashMap.newKeySet()).to.be.instanceOf(ConcurrentHashMap.KeySetView);
    expectThrows(() => map.keySet().add("b"), UnsupportedOperationException);
    expectThrows(() => map.keySet(null), NullPointerException);
  });

  it("searches and reduces, skipping nulls", () => {
    const map = filled(new ConcurrentHashMap(), [1, 2, 3]);
    const odd = (n) => (n % 2 ? n : null);
    const sum = (a, b) => a + b;
    expect([
      map.reduceKeys(1, odd, sum),
      map.reduce(1, sum, sum),
      map.searchValues(1n, (n) => (n > 1 ? 0 : null)),
    ]).to.deep.equal([4, 12, 0]);
    expect(map.reduceValuesToLong(Infinity, BigInt, 10n, sum)).to.equal(16n);
    expectThrows(() => map.forEachKey(odd, odd), IllegalArgumentException, "parallelismThreshold");
  });
});

describe("ConcurrentLinkedHashMap", () => {
  it("evicts the eldest beyond its bound, and keeps the place of a key that is put again", () => {
    const map = filled(new ConcurrentLinkedHashMap(16, 0.75, 1, 3), [3, 1, 2, 3, 4]);
    expectElements(map.keySet(), [1, 2, 4]);
    expectElements(map.descendingValues(), [4, 2, 1]);
    expectThrows(() => new ConcurrentLinkedHashMap(16, 0.75, 1, -1), IllegalArgumentException, "maxCapacity");
  });

  it("has iterators that see every removal and no insertion", () => {
    const map = filled(new ConcurrentLinkedHashMap(), [1, 2, 3, 4]);
    const [fresh, promised, backwards] = [map.keySet(), map.keySet(), map.descendingKeySet()].map((view) =>
      view.iterator(),
    );
    promised.hasNext();
    map.keySet().removeAll([1, 3]);
    filled(map, [5, 1]);
    expect([[...fresh], [...promised], [...backwards]]).to.deep.equal([
      [2, 4],
      [1, 2, 4],
      [4, 2],
    ]);
  });

  it("has entries that write through", () => {
    const map = filled(new ConcurrentLinkedHashMap(), [1, 2]);
    map.descendingEntrySet().iterator().next().setValue(0);
    expect(String(map)).to.equal("{1=1, 2=0}");
  });
});
