import { expect } from "chai";
import {
  ArrayList,
  HashMap,
  HashSet,
  IllegalArgumentException,
  List,
  Map,
  NullPointerException,
  Set,
  Stream,
  UnsupportedOperationException,
} from "../../../src/index.js";

describe("List.of", () => {
  it("takes an array as one element", () => {
    expect(List.of([1, 2]).size()).to.equal(1);
  });

  it("is a List, equal to any other with its elements", () => {
    expect(List.of(1) instanceof List).to.equal(true);
    expect(new ArrayList([1, 2]).equals(List.of(1, 2))).to.equal(true);
  });

  it("refuses undefined as it does null", () => {
    expect(() => List.of(undefined)).to.throw(NullPointerException);
    expect(() => List.copyOf(Stream.of(null).toList())).to.throw(NullPointerException);
  });
});

describe("Set.of and Map.of", () => {
  it("keep the order given", () => {
    expect([...Set.of("pear", "fig", "apple")]).to.eql(["pear", "fig", "apple"]);
    expect(Map.of("pear", 1, "fig", 2, "apple", 3).toString()).to.equal("{pear=1, fig=2, apple=3}");
    expect(Map.ofEntries(Map.entry(2, "b"), [1, "a"]).toString()).to.equal("{2=b, 1=a}");
  });

  it("name a duplicate, and a key without a value", () => {
    expect(() => Set.of(List.of(1), List.of(1))).to.throw(IllegalArgumentException, "[1]");
    expect(() => Map.of("a", 1, "a", 1)).to.throw(IllegalArgumentException, '"a"');
    expect(() => Map.of("a", 1, "b")).to.throw(IllegalArgumentException, '"b" has no value');
  });

  it("let a write on a map's view pass if it finds nothing to do, but for the entries of a single mapping", () => {
    for (const map of [Map.of(), Map.of(1, 1), Map.of(1, 1, 2, 2)]) {
      expect([map.keySet().remove(7), map.values().removeIf(() => false)]).to.eql([false, false]);
      expect(() => map.keySet().clear()).to.throw(UnsupportedOperationException);
    }
    const removeNoEntry = (map) => map.entrySet().removeIf(() => false);
    expect(removeNoEntry(Map.of(1, 1, 2, 2))).to.equal(false);
    expect(() => removeNoEntry(Map.of(1, 1))).to.throw(UnsupportedOperationException);
  });

  it("can be compared with containers that hold null", () => {
    expect(Set.of(1).equals(new HashSet([null]))).to.equal(false);
    expect(new HashMap([[null, 1]]).equals(Map.of(1, 1))).to.equal(false);
    expect(Map.of().getOrDefault(1, undefined)).to.equal(null);
  });
});

describe("copyOf", () => {
  it("copies any iterable", () => {
    const array = [[1, 2]];
    const copies = [List.copyOf(array), Set.copyOf(array), Map.copyOf(array)];
    array.length = 0;
    expect(copies.map((copy) => copy.size())).to.eql([1, 1, 1]);
  });

  it("returns what is immutable already", () => {
    for (const Type of [List, Set, Map]) {
      const original = Type.of(1, 2);
      expect(Type.copyOf(original)).to.equal(original);
    }
  });
});
