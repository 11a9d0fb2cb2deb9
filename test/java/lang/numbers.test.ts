// What the methods answer is in the recording (test/conformance/util.test.ts).
import FakeTimers from "@sinonjs/fake-timers";
import { expect } from "chai";
import {
  ArrayStoreException,
  AssertionError,
  Double,
  Exception,
  IllegalArgumentException,
  Integer,
  Long,
  NullPointerException,
  NumberFormatException,
  Stream,
  System,
  Throwable,
} from "../../../src/index.js";
import { expectThrows, Point } from "../../support/helpers.js";

describe("Integer, Long and Double", () => {
  it("have the JVM's limits", () => {
    expect([Integer.MIN_VALUE, Integer.MAX_VALUE, Long.MIN_VALUE, Long.MAX_VALUE].join(" ")).to.equal(
      "-2147483648 2147483647 -9223372036854775808 9223372036854775807",
    );
    expect([Double.MIN_VALUE, Double.MIN_NORMAL, Double.MAX_VALUE].map(Double.toString).join(" ")).to.equal(
      "4.9E-324 2.2250738585072014E-308 1.7976931348623157E308",
    );
  });

  it("serve as method references", () => {
    expect(Stream.of("1", "-0", "7").map(Integer.parseInt).toArray()).to.eql([1, 0, 7]);
    expect(Stream.of(1n, 2).reduce(0n, Long.sum)).to.equal(3n);
    expect([NaN, 10, 0, -0, 9].sort(Double.compare)).to.eql([-0, 0, 9, 10, NaN]);
  });

  it("refuse what Java's compiler would", () => {
    expectThrows(() => Integer.compare(1.5, 1), IllegalArgumentException, "1.5");
    expectThrows(() => Integer.sum(1, undefined), NullPointerException);
    expectThrows(() => Integer.valueOf(3), IllegalArgumentException, "must be a string");
    expectThrows(() => Long.toString("1"), IllegalArgumentException, '"1"');
    expectThrows(() => Double.isNaN("x"), IllegalArgumentException, '"x"');
  });

  it("name the text that is no number", () => {
    expectThrows(() => Integer.parseInt("12px"), NumberFormatException, '"12px" is not an int');
    expectThrows(() => Long.parseLong("2", 2), NumberFormatException, "in radix 2");
    expectThrows(() => Double.parseDouble("1,5"), NumberFormatException, '"1,5"');
    expect(new NumberFormatException()).to.be.instanceOf(IllegalArgumentException);
  });
});

describe("System", () => {
  it("reads the clocks, in whole numbers", () => {
    const clock = FakeTimers.install({ now: 5000, toFake: ["Date", "performance"] });
    try {
      const start = System.nanoTime();
      clock.tick(1.5);
      expect([System.currentTimeMillis(), System.nanoTime() - start]).to.eql([5001, 1_500_000]);
    } finally {
      clock.uninstall();
    }
  });

  it("hashes by identity", () => {
    const [a, b] = [new Point(1, 2), new Point(1, 2)];
    expect(System.identityHashCode(a)).to.equal(System.identityHashCode(a)).and.not.equal(System.identityHashCode(b));
    expect([null, undefined, "a"].map(System.identityHashCode)).to.eql([0, 0, 97]);
  });

  it("copies between signed and unsigned bytes, but not from a plain array to a typed one", () => {
    const target = new Uint8ClampedArray(2);
    System.arraycopy(Int8Array.of(-1), 0, target, 1, 1);
    expect([...target]).to.eql([0, 255]);
    expectThrows(() => System.arraycopy([1], 0, new Int32Array(1), 0, 1), ArrayStoreException, "Int32Array");
  });
});

describe("AssertionError", () => {
  it("is a Throwable but no Exception", () => {
    expect(new AssertionError()).to.be.instanceOf(Throwable).and.not.instanceOf(Exception);
  });

  it("takes any detail as its message, and an error as its cause too", () => {
    const cause = new Exception("why");
    const errors = [[], [null], [0], [cause], ["text", cause], [null, cause]].map(
      (args) => new AssertionError(...args),
    );
    expect(errors.map((error) => error.getMessage())).to.eql([null, "null", "0", String(cause), "text", null]);
    expect(errors.map((error) => error.getCause())).to.eql([null, null, null, cause, cause, cause]);
  });
});
