// `for…of` on a map's views has loops of its own. They must do what the iterators do, which the JVM's recordings check.
import { expect } from "chai";
import { ConcurrentModificationException, HashMap, LinkedHashMap, TreeMap } from "../../../src/index.js";

const MAPS = {
  HashMap: () => new HashMap(),
  LinkedHashMap: () => new LinkedHashMap(),
  TreeMap: () => new TreeMap(),
  "a descending TreeMap": () => new TreeMap().descendingMap(),
  "a range of a TreeMap": () => new TreeMap().tailMap(-1),
};

function filled(create, size) {
  const map = create();
  for (let i = 0; i < size; i++) map.put((i * 7919) % 10_007, i);
  return map;
}

function viewsOf(map) {
  const views = [map.keySet(), map.values(), map.entrySet()];
  return map instanceof LinkedHashMap ? [...views, ...views.map((view) => view.reversed())] : views;
}

for (const [name, create] of Object.entries(MAPS)) {
  describe(`for…of on the views of ${name}`, () => {
    it("gives what the iterator gives, and then nothing", () => {
      for (const size of [0, 1, 8, 9, 64, 65, 5000]) {
        for (const view of viewsOf(filled(create, size))) {
          const expected = [];
          view.iterator().forEachRemaining((element) => expected.push(String(element)));
          const loop = view[Symbol.iterator]();
          expect(Array.from(loop, String)).to.have.length(size).and.eql(expected);
          expect(loop.next()).to.eql({ done: true, value: undefined });
        }
      }
    });

    it("fails fast, unless the change comes after the last element", () => {
      for (const index of viewsOf(create()).keys()) {
        const clearAfter = (steps) => () => {
          const map = filled(create, 100);
          for (const _ of viewsOf(map)[index]) if (--steps === 0) map.clear();
        };
        expect(clearAfter(1)).to.throw(ConcurrentModificationException);
        expect(clearAfter(99)).to.throw(ConcurrentModificationException);
        expect(clearAfter(100)).not.to.throw();
      }
    });

    it("gives entries that follow their keys, however the map has been rearranged", () => {
      const map = filled(create, 5);
      const entries = [...map.entrySet()];
      for (const sizeAdded of [0, 500]) {
        for (let key = 1; key <= sizeAdded; key++) map.put(key, 0);
        map.replaceAll((key) => key + sizeAdded);
        for (const entry of entries) expect(entry.getValue()).to.equal(entry.getKey() + sizeAdded);
      }
    });
  });
}

describe("the values of a map", () => {
  it("equal only the same view of the same map, as on the JVM", () => {
    for (const Class of [HashMap, LinkedHashMap, TreeMap]) {
      const map = new Class([[1, 1]]);
      expect(map.values().equals(map.values())).to.equal(true);
      expect(map.values().hashCode()).to.equal(map.values().hashCode());
      expect(map.values().equals(new Class(map).values())).to.equal(false);
    }
    const linked = new LinkedHashMap([[1, 1]]);
    expect(linked.sequencedValues().reversed().equals(linked.values())).to.equal(false);
    expect(linked.sequencedValues().reversed().reversed().equals(linked.values())).to.equal(true);
  });
});
