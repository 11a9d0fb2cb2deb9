import { expect } from "chai";

/** Asserts the exact class of the exception, and optionally a part of its message. */
export function expectThrows(action, type, message?) {
  expect(action).to.throw(type, message).with.property("constructor", type);
}

export function expectElements(iterable, elements) {
  expect([...iterable]).to.deep.equal(elements);
}

export const range = (from, to) => Array.from({ length: to - from }, (_, i) => from + i);

/** A key as a Java port writes one. */
export class Point {
  constructor(
    readonly x,
    readonly y,
  ) {}
  equals(o) {
    return o instanceof Point && o.x === this.x && o.y === this.y;
  }
  hashCode() {
    return 31 * this.x + this.y;
  }
  compareTo(o) {
    return this.x - o.x || this.y - o.y;
  }
  toString() {
    return `(${this.x}, ${this.y})`;
  }
}
