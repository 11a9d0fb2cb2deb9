import { expect } from "chai";
import { runInNewContext } from "node:vm";
import * as api from "../../../src/index.js";

const { IllegalArgumentException, IllegalStateException, NullPointerException, RuntimeException } = api;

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

  it("take an error from another realm as the cause", () => {
    const cause = runInNewContext("new RangeError('far')");
    expect(new RuntimeException(cause).getCause()).to.equal(cause);
  });

  it("print the message that a subclass gives", () => {
    class Coded extends RuntimeException {
      getMessage() {
        return "code 7";
      }
    }
    expect([String(new Coded()), String(new RuntimeException())]).to.eql(["Coded: code 7", "RuntimeException"]);
  });

  it("take a cause once, null included", () => {
    const cause = new Error("inner");
    const e = new RuntimeException("outer", undefined);
    expect(() => e.initCause(e)).to.throw(IllegalArgumentException);
    expect(e.initCause(cause)).to.equal(e);
    expect([e.getCause(), e.cause]).to.eql([cause, cause]);
    const settled = [
      e,
      new RuntimeException(cause),
      new RuntimeException("m", null),
      new RuntimeException().initCause(null),
    ];
    for (const other of settled) {
      expect(() => other.initCause(cause)).to.throw(IllegalStateException);
      expect(() => other.initCause(other)).to.throw(IllegalStateException);
    }
  });

  it("keep what they suppress, unless that is switched off", () => {
    const e = new RuntimeException();
    expect(() => e.addSuppressed(e)).to.throw(IllegalArgumentException);
    expect(() => e.addSuppressed(null)).to.throw(NullPointerException);
    expect(e.getSuppressed()).to.eql([]);
    for (const other of ["a", "b", "a"]) e.addSuppressed(other);
    e.getSuppressed().pop();
    expect(e.getSuppressed()).to.eql(["a", "b", "a"]);

    const light = new RuntimeException("m", null, false, false);
    light.addSuppressed(e);
    expect([light.getSuppressed(), light.stack]).to.eql([[], "RuntimeException: m"]);
  });

  it("print their stack trace in the JVM's layout", () => {
    const at = (e, ...frames) => Object.assign(e, { stack: [String(e), ...frames].join("\n    at ") });
    const top = at(new RuntimeException("top\nto a@b.example"), "f", "main");
    top.initCause(at(new IllegalStateException("cause", top), "g", "f", "main"));
    const suppressed = at(new RuntimeException("supp", at(new Error("its cause", { cause: 7 }), "main")), "h", "main");
    suppressed.addSuppressed(at(new Error("deep"), "other"));
    top.addSuppressed(suppressed);

    const printed = [];
    const { error } = console;
    console.error = (text) => printed.push(...text.split("\n"));
    try {
      top.printStackTrace();
    } finally {
      console.error = error;
    }
    expect(printed).to.eql([
      "RuntimeException: top",
      "to a@b.example",
      "\tat f",
      "\tat main",
      "\tSuppressed: RuntimeException: supp",
      "\t\tat h",
      "\t\t... 1 more",
      "\t\tSuppressed: Error: deep",
      "\t\t\tat other",
      "\tCaused by: Error: its cause",
      "\t\t... 1 more",
      "\tCaused by: 7",
      "Caused by: IllegalStateException: cause",
      "\tat g",
      "\t... 2 more",
      "Caused by: [CIRCULAR REFERENCE: RuntimeException: top",
      "to a@b.example]",
    ]);
  });
});
