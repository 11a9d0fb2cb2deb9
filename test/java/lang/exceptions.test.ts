import { expect } from "chai";
import * as api from "../../../src/index.js";

const { IllegalStateException, RuntimeException } = api;

describe("exceptions", () => {
  it("stand in Java's hierarchy, under Java's names", () => {
    const parents = {
      Exception: "Throwable",
      InterruptedException: "Exception",
      RuntimeException: "Exception",
      IllegalArgumentException: "RuntimeException",
      IllegalStateException: "RuntimeException",
      NullPointerException: "RuntimeException",
      ClassCastException: "RuntimeException",
      UnsupportedOperationException: "RuntimeException",
      NoSuchElementException: "RuntimeException",
      ConcurrentModificationException: "RuntimeException",
      IndexOutOfBoundsException: "RuntimeException",
      ArrayIndexOutOfBoundsException: "IndexOutOfBoundsException",
    };
    for (const [name, parent] of Object.entries(parents)) {
      const exception = new api[name]("why");
      expect(Object.getPrototypeOf(api[name])).to.equal(api[parent]);
      expect(exception).to.be.instanceOf(Error).and.have.property("name", name);
      expect(exception.stack).to.match(new RegExp(`^${name}: why`));
    }
  });

  it("carry a message and a cause, or null for each", () => {
    const cause = new IllegalStateException("inner");
    const parts = (e) => [e.getMessage(), e.getCause()];
    expect(parts(new RuntimeException())).to.deep.equal([null, null]);
    expect(parts(new RuntimeException("outer", cause))).to.deep.equal(["outer", cause]);
    expect(parts(new RuntimeException(cause))).to.deep.equal(["IllegalStateException: inner", cause]);
  });

  it("take a subclass's name, or the one it sets", () => {
    class OutOfStock extends RuntimeException {}
    expect(new OutOfStock().name).to.equal("OutOfStock");
    expect(Object.assign(new OutOfStock(), { name: "Other" }).name).to.equal("Other");
  });
});
