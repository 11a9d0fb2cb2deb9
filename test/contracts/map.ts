import { expect } from "chai";
import { AbstractMap, HashMap, Map, NullPointerException, UnsupportedOperationException } from "../../src/index.js";
import { expectElements, expectThrows, Point } from "../support/helpers.js";

const entry = (key, value) => new AbstractMap.SimpleEntry(key, value);

/** What every changeable map does. `make` gives an empty one. */
export function describeMap(name, make) {
  const of = (object) => {
    const map = make();
    map.putAll(Object.entries(object));
    return map;
  };

  describe(`${name}, as a Map`, () => {
    it("answers null for what is absent, and keeps falsy keys and values", () => {
      const map = make();
      expect(map).to.be.instanceOf(Map);
      expect([map.get(""), map.put("", 0), map.put("", false), map.get("")]).to.deep.equal([null, null, 0, false]);
      expect([map.putIfAbsent("", 1), map.getOrDefault("", 1), map.getOrDefault("x", 1)]).to.deep.equal([
        false,
        false,
        1,
      ]);
      expect([map.containsValue(false), map.containsValue(0)]).to.deep.equal([true, false]);
      expect([map.remove(""), map.remove(""), map.isEmpty()]).to.deep.equal([false, null, true]);
    });

    it("matches keys by value, and __proto__ like any other", () => {
      const points = make();
      points.put(new Point(1, 2), "here");
      expect(points.get(new Point(1, 2))).to.equal("here");
      const names = make();
      names.put("__proto__", 1);
      expectElements(names, [["__proto__", 1]]);
    });

    it("removes and replaces on condition", () => {
      const map = of({ a: 1 });
      expect([map.replace("b", 2), map.replace("a", 2), map.replace("a", 1, 3), map.replace("a", 2, 3)]).to.deep.equal([
        null,
        1,
        false,
        true,
      ]);
      expect([map.remove("a", 1), map.remove("a", 3), map.size()]).to.deep.equal([false, true, 0]);
    });

    it("computes and merges, taking null as removal", () => {
      const map = make();
      const sum = (a, b) => a + b;
      expect([map.merge("a", 1, sum), map.merge("a", 2, sum), map.merge("a", 2, () => null)]).to.deep.equal([
        1,
        3,
        null,
      ]);
      expect([map.computeIfAbsent("b", () => undefined), map.computeIfPresent("b", sum)]).to.deep.equal([null, null]);
      expect([map.computeIfAbsent("b", (key) => key), map.computeIfAbsent("b", sum)]).to.deep.equal(["b", "b"]);
      expect([map.computeIfPresent("b", sum), map.compute("c", sum)]).to.deep.equal(["bb", "cnull"]);
      expect(map.compute("b", () => null)).to.equal(null);
      expectElements(map, [["c", "cnull"]]);
      expectThrows(() => map.compute("c", null), NullPointerException);
    });

    it("gives callbacks Java's arguments and no others", () => {
      const map = of({ a: 1 });
      map.replaceAll((...args) => args.join("+"));
      const calls = [];
      map.forEach((...args) => calls.push(args));
      map.keySet().forEach((...args) => calls.push(args));
      expect(calls).to.deep.equal([["a", "a+1"], ["a"]]);
    });

    it("removes through its views", () => {
      const map = of({ a: 1, b: 2, c: 3, d: 4, e: 5 });
      map.keySet().remove("a");
      map.values().remove(2);
      map.entrySet().remove(entry("c", 3));
      map.values().removeIf((value) => value === 4);
      expect([entry("e", 5), entry("e", 6), "e"].map((o) => map.entrySet().contains(o))).to.deep.equal([
        true,
        false,
        false,
      ]);
      const [[key, value]] = map.entrySet();
      expect([key, value, map.size()]).to.deep.equal(["e", 5, 1]);
      expectThrows(() => map.keySet().add("f"), UnsupportedOperationException);
      map.values().clear();
      expect(map.keySet().isEmpty()).to.equal(true);
    });

    it("equals any map of the same mappings, with the JVM's hash code and text", () => {
      const map = of({ a: 1, b: 2 });
      const others = [
        new HashMap(map),
        new HashMap([
          [1, 1],
          [null, 2],
        ]),
        new globalThis.Map(map),
      ];
      expect(others.map((o) => map.equals(o))).to.deep.equal([true, false, false]);
      expect(map.hashCode()).to.equal(192);
      expect(String(of({ a: 1 }))).to.equal("{a=1}");
    });
  });
}
