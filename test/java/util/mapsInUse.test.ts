// What ported programs do to maps in subclasses and callbacks. Each expected value was printed by JDK 25.
import { expect } from "chai";
import { ArrayList, ConcurrentHashMap, ConcurrentSkipListMap, HashMap, Map, TreeMap } from "../../../src/index.js";
import { expectElements, range } from "../../support/helpers.js";

describe("an overridden put", () => {
  it("is not reached by a HashMap's replace", () => {
    class Prefixing extends HashMap {
      put(key, value) {
        return super.put(`x${key}`, value);
      }
    }
    const map = new Prefixing();
    map.put("a", 1);
    expect([map.replace("xa", 2), String(map)]).to.deep.equal([1, "{xa=2}"]);
  });

  it("is reached by a TreeMap's ranges and putAll, but not by merge", () => {
    class Tenfold extends TreeMap {
      put(key, value) {
        return super.put(key, 10 * value);
      }
    }
    const map = new Tenfold();
    map.headMap(5).put(1, 1);
    map.putAll(Map.of(2, 2));
    map.merge(3, 3, (a, b) => a + b);
    expect(String(map)).to.equal("{1=10, 2=20, 3=3}");
  });
});

describe("forEach on a concurrent map", () => {
  it("skips a key that the callback has just removed", () => {
    const keys = ConcurrentHashMap.newKeySet();
    keys.addAll([1, 2, 3]);
    const seen = [];
    keys.forEach((key) => {
      seen.push(key);
      keys.remove(key + 1);
    });
    expect(seen).to.deep.equal([1, 3]);
  });

  it("ends when the callback moves each key a little further on", () => {
    const map = new ConcurrentSkipListMap(Map.of(1, 1, 5, 5));
    const seen = [];
    map.forEach((key, value) => {
      if (seen.push(key) > 2) expect.fail(`it came to ${key}`);
      map.remove(key);
      map.put(key + 1, value);
    });
    expect([seen, String(map)]).to.deep.equal([[1, 5], "{2=1, 6=5}"]);
  });
});

describe("an entry from a bulk method of ConcurrentHashMap", () => {
  it("shows what is put later, and keeps its last value once removed", () => {
    const map = new ConcurrentHashMap(Map.of(1, "a", 2, "b"));
    const first = map.reduceEntries(1, (a) => a);
    map.put(1, "c");
    expect(first.getValue()).to.equal("c");
    map.put(1, "d");
    map.remove(1);
    map.put(1, "e");
    expect(first.getValue()).to.equal("d");
  });
});

describe("calls that the Javadoc need not allow", () => {
  it("add to a ConcurrentHashMap through its entries", () => {
    const map = new ConcurrentHashMap();
    const entries = map.entrySet();
    const results = [
      entries.add(Map.entry("a", 1)),
      entries.add(Map.entry("a", 2)),
      entries.addAll([Map.entry("b", 3)]),
    ];
    expect([...results, String(map)]).to.deep.equal([true, false, true, "{a=2, b=3}"]);
  });

  it("remove a mapping to null from a skip list map without comparing the key", () => {
    expect(new ConcurrentSkipListMap(Map.of(1, 1)).remove("x", null)).to.equal(false);
  });
});

describe("a HashMap", () => {
  it("keeps the JVM's order as it outgrows its first few entries", () => {
    const map = new HashMap();
    for (const key of [33, 1, 17, 4, 49]) map.put(key, key);
    map.merge(65, 1, (a, b) => a + b);
    expectElements(map.keySet(), [65, 33, 1, 17, 49, 4]);
    for (const key of [2, 3, 18]) map.put(key, key);
    expectElements(map.keySet(), [65, 33, 1, 17, 49, 2, 18, 3, 4]);
  });

  it("finds, in its copy, a key whose hash code has changed", () => {
    const key = new ArrayList([1]);
    const map = new HashMap(range(0, 40).map((n) => [n, n]));
    map.put(key, 1);
    key.add(2);
    expect([map.get(key), new HashMap(map).get(key)]).to.deep.equal([null, 1]);
  });
});
