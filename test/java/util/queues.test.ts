import { expect } from "chai";
import {
  ArrayDeque,
  ClassCastException,
  Comparator,
  ConcurrentModificationException,
  NullPointerException,
  PriorityQueue,
  TreeSet,
} from "../../../src/index.js";
import { describeDequeClass } from "../../contracts/deque.js";
import { expectElements, expectThrows } from "../../support/helpers.js";

describeDequeClass(ArrayDeque);

describe("ArrayDeque", () => {
  it("lets a loop poll what it has passed, as the JVM does, and fails when what is to come is gone", () => {
    const deque = new ArrayDeque([1, 2, 3]);
    for (const n of deque) expect(deque.poll()).to.equal(n);
    deque.addAll([1, 2, 3]);
    const it = deque.iterator();
    deque.poll();
    expectThrows(() => it.next(), ConcurrentModificationException);
  });

  it("can be extended with an offer that calls add", () => {
    class Offering extends ArrayDeque {
      offer(element) {
        return this.add(element);
      }
    }
    const deque = new Offering(undefined);
    deque.offer(1);
    expectElements(deque, [1]);
  });

  it("lets a stream add to it, also beyond its array, as the JVM does", () => {
    const deque = new ArrayDeque([1, 2, 3]);
    deque.add(deque.poll());
    deque.stream().forEach((n) => deque.add(10 * n));
    expectElements(deque, [2, 3, 1, 20, 30, 10]);
    expectThrows(() => deque.forEach((n) => deque.add(n)), ConcurrentModificationException);
  });

  it("refuses null", () => {
    for (const method of ["add", "push", "offerLast"])
      expectThrows(() => new ArrayDeque()[method](undefined), NullPointerException);
  });
});

describe("PriorityQueue", () => {
  it("lays out its heap as the JVM does", () => {
    const queue = new PriorityQueue([5, 3, 8, 1, 9, 2]);
    expectElements(queue, [1, 3, 2, 5, 9, 8]);
    queue.add(0);
    expectElements(queue, [0, 3, 1, 5, 9, 8, 2]);
    queue.remove(3);
    expectElements(queue, [0, 2, 1, 5, 9, 8]);
  });

  it("breaks ties as the JVM does", () => {
    const queue = new PriorityQueue(Comparator.comparing((word) => word.length));
    queue.addAll([..."abcde"]);
    expect([..."abcde"].map(() => queue.poll()).join("")).to.equal("aedcb");
  });

  it("takes its order from a sorted set or another queue", () => {
    const queue = new PriorityQueue(new TreeSet([1, 2, 3]).descendingSet());
    expect([queue.peek(), new PriorityQueue(queue).peek()]).to.deep.equal([3, 3]);
  });

  it("refuses a first element that has no order", () => {
    expectThrows(() => new PriorityQueue().add({}), ClassCastException);
  });
});
