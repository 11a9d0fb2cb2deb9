import { expect } from "chai";
import { Deque, NoSuchElementException } from "../../src/index.js";
import { expectElements, expectThrows, range } from "../support/helpers.js";

function describeDeque(name, make) {
  describe(`${name}, as a Deque`, () => {
    it("serves as a queue and as a stack", () => {
      const deque = make([]);
      expect(deque).to.be.instanceOf(Deque);
      deque.offer(0);
      deque.add(1);
      deque.push("");
      expect([deque.peek(), deque.element(), deque.peekLast(), deque.getLast()]).to.deep.equal(["", "", 1, 1]);
      expect([deque.pop(), deque.remove(), deque.poll()]).to.deep.equal(["", 0, 1]);
    });

    it("answers null or throws when empty, as the method's name says", () => {
      const deque = make([]);
      for (const method of ["poll", "pollFirst", "pollLast", "peek", "peekFirst", "peekLast"]) {
        expect(deque[method]()).to.equal(null);
      }
      for (const method of ["remove", "pop", "element", "getFirst", "getLast", "removeFirst", "removeLast"]) {
        expectThrows(() => deque[method](), NoSuchElementException);
      }
    });

    it("grows at both ends", () => {
      const deque = make([]);
      for (let n = 0; n < 5000; n++) {
        deque.addLast(n);
        deque.addFirst(-n - 1);
      }
      expectElements(deque, range(-5000, 5000));
    });

    it("removes an occurrence from either end, or through an iterator", () => {
      const deque = make(["a", "b", "a", "c", "a"]);
      deque.removeLastOccurrence("a");
      deque.removeFirstOccurrence("a");
      const it = deque.descendingIterator();
      expect([it.next(), it.next()]).to.deep.equal(["c", "a"]);
      it.remove();
      expectElements(it, ["b"]);
      expectElements(deque, ["b", "c"]);
    });
  });
}

/** What every deque does, run on a class and on its reversed view. */
export function describeDequeClass(Class) {
  describeDeque(Class.name, (items) => new Class(items));
  describeDeque(`${Class.name}, reversed`, (items) => new Class([...items].reverse()).reversed());
}
