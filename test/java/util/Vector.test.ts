/* The expected values are JDK 25's. */
import { expect } from "chai";
import {
  ArrayIndexOutOfBoundsException,
  ConcurrentModificationException,
  EmptyStackException,
  IllegalArgumentException,
  NoSuchElementException,
  NullPointerException,
  Stack,
  Vector,
} from "../../../src/index.js";
import { describeListClass } from "../../contracts/list.js";
import { expectElements, expectThrows, range } from "../../support/helpers.js";

describeListClass(Vector);

describe("Vector", () => {
  it("doubles its capacity, or takes what is asked for if that is more", () => {
    const vector = new Vector();
    const steps = [
      () => {},
      () => vector.addAll(range(0, 11)),
      () => vector.ensureCapacity(100),
      () => (vector.trimToSize(), vector.add(0)),
      () => vector.clear(),
    ];
    expect(steps.map((step) => (step(), vector.capacity()))).to.deep.equal([10, 20, 100, 22, 22]);
  });

  it("grows by its increment, pads with null, and copies without spare capacity", () => {
    const vector = new Vector(1, 3);
    vector.addAll([1, 2]);
    vector.setSize(5);
    expectElements(vector, [1, 2, null, null, null]);
    expect([vector, vector.clone(), new Vector([1, 2, 3])].map((each) => each.capacity())).to.deep.equal([7, 5, 3]);
    vector.setSize(1);
    expectElements(vector, [1]);
  });

  it("takes the index second in its older methods", () => {
    const vector = new Vector([7]);
    vector.insertElementAt(5, 0);
    vector.addElement(undefined);
    vector.setElementAt(0, 1);
    expect([vector.firstElement(), vector.elementAt(1), vector.lastElement()]).to.deep.equal([5, 0, null]);
    vector.removeElement(0);
    vector.removeElementAt(0);
    expectElements(vector, [null]);
  });

  it("searches from an index, which lastIndexOf includes", () => {
    const vector = new Vector(["a", "b", "a"]);
    const found = [
      vector.indexOf("a", 1),
      vector.indexOf("a", 9),
      vector.lastIndexOf("a", 1),
      vector.lastIndexOf("a", -1),
    ];
    expect(found).to.deep.equal([2, -1, 0, -1]);
  });

  it("enumerates what is added meanwhile, where its iterator fails", () => {
    const vector = new Vector([1, 2]);
    const iterator = vector.iterator();
    const seen = [];
    for (const n of vector.elements()) if (seen.push(n) < 3) vector.add(n * 10);
    expect(seen).to.deep.equal([1, 2, 10, 20]);
    expectThrows(() => iterator.next(), ConcurrentModificationException);
  });

  it("copies into an array that is long enough, and leaves any other alone", () => {
    const [vector, long, short] = [new Vector([1, 2]), [0, 0, 0], [0]];
    vector.copyInto(long);
    expectThrows(() => vector.copyInto(short), ArrayIndexOutOfBoundsException, "length 1");
    expect([long, short]).to.deep.equal([[1, 2, 0], [0]]);
    expectThrows(() => vector.copyInto(null), NullPointerException);
    expectThrows(() => vector.copyInto("ab"), IllegalArgumentException, "an array");
  });

  it("refuses a bad size or index, and stays as it was", () => {
    const vector = new Vector([1]);
    const calls = [
      () => vector.setSize(-1),
      () => vector.elementAt(1),
      () => vector.setElementAt(0, -1),
      () => vector.insertElementAt(0, 2),
      () => vector.removeElementAt(1),
      () => vector.indexOf(1, -1),
    ];
    for (const call of calls) expectThrows(call, ArrayIndexOutOfBoundsException);
    for (const call of [() => vector.setSize(0.5), () => new Vector(-1), () => new Vector(1, 0.5)]) {
      expectThrows(call, IllegalArgumentException);
    }
    expectThrows(() => new Vector().lastElement(), NoSuchElementException);
    expectElements(vector, [1]);
  });
});

describe("Stack", () => {
  it("iterates from the bottom, and searches from the top", () => {
    const stack = new Stack();
    expect([..."abac"].map((letter) => stack.push(letter))).to.deep.equal([..."abac"]);
    expect(String(stack)).to.equal("[a, b, a, c]");
    expect([..."acz"].map((letter) => stack.search(letter))).to.deep.equal([2, 1, -1]);
    expect([stack.pop(), stack.peek(), stack.empty()]).to.deep.equal(["c", "a", false]);
  });

  it("has no top when it is empty", () => {
    expectThrows(() => new Stack().pop(), EmptyStackException, "Stack is empty");
    expectThrows(() => new Stack().peek(), EmptyStackException);
  });
});
