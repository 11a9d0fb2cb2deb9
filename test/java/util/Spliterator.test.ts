import { expect } from "chai";
import {
  ArrayList,
  ConcurrentModificationException,
  ConcurrentSkipListSet,
  CopyOnWriteArrayList,
  CopyOnWriteArrayNavigableSet,
  CopyOnWriteArraySet,
  IllegalStateException,
  Spliterator,
} from "../../../src/index.js";
import { collectionClasses } from "../../support/classes.js";
import { expectThrows, range } from "../../support/helpers.js";

function drain(spliterator) {
  const seen = [];
  spliterator.forEachRemaining((element) => seen.push(element));
  return seen;
}

function parts(spliterator) {
  const prefix = spliterator.trySplit();
  return prefix === null ? [drain(spliterator)] : [...parts(prefix), ...parts(spliterator)];
}

describe("Spliterator", () => {
  for (const Class of collectionClasses) {
    it(`splits a ${Class.name} down to single elements, in order`, () => {
      const collection = new Class(range(0, 100));
      expect(parts(collection.spliterator())).to.deep.equal([...collection].map((element) => [element]));
    });
  }

  it("sees a copy-on-write collection as it was at the start", () => {
    for (const Class of [CopyOnWriteArrayList, CopyOnWriteArraySet, CopyOnWriteArrayNavigableSet]) {
      const collection = new Class([1, 2]);
      const spliterator = collection.spliterator();
      collection.clear();
      expect([spliterator.getExactSizeIfKnown(), drain(spliterator)]).to.deep.equal([2, [1, 2]]);
    }
  });

  it("binds to a plain collection at first use, and then fails fast", () => {
    const list = new ArrayList([1]);
    const spliterator = list.spliterator();
    list.add(2);
    expect(spliterator.estimateSize()).to.equal(2);
    expectThrows(() => spliterator.tryAdvance(() => list.removeLast()), ConcurrentModificationException);
  });

  it("tells its order only if it is sorted", () => {
    const spliterator = new ConcurrentSkipListSet([1]).spliterator();
    expect(spliterator.hasCharacteristics(Spliterator.SORTED | Spliterator.CONCURRENT)).to.equal(true);
    expect([spliterator.getComparator(), spliterator.getExactSizeIfKnown()]).to.deep.equal([null, -1]);
    expectThrows(() => new ArrayList().spliterator().getComparator(), IllegalStateException);
  });
});
