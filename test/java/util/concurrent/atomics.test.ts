// What JavaScript adds to the atomics. Their Java behaviour is in the recording (test/conformance/util.test.ts).
import { reactive } from "@vue/reactivity";
import { expect } from "chai";
import JSBI from "jsbi";
import { inspect } from "node:util";
import {
  AtomicBoolean,
  AtomicInteger,
  AtomicIntegerArray,
  AtomicLong,
  AtomicLongArray,
  AtomicMarkableReference,
  AtomicReference,
  AtomicReferenceArray,
  AtomicStampedReference,
  DoubleAdder,
  IllegalArgumentException,
  LongAccumulator,
  LongAdder,
  NullPointerException,
} from "../../../../src/index.js";
import { expectThrows, Point } from "../../../support/helpers.js";

describe("the atomics", () => {
  it("refuse what Java's compiler would, and keep their value", () => {
    const [int, long, flag, ints] = [
      new AtomicInteger(1),
      new AtomicLong(1),
      new AtomicBoolean(),
      new AtomicIntegerArray(1),
    ];
    expectThrows(() => int.set(1.5), IllegalArgumentException, "1.5");
    expectThrows(() => int.addAndGet("1"), IllegalArgumentException, '"1"');
    expectThrows(() => int.compareAndSet(0, NaN), IllegalArgumentException, "NaN");
    expectThrows(() => int.updateAndGet(async (n) => n + 1), IllegalArgumentException, "Promise");
    expectThrows(() => int.set(undefined), NullPointerException);
    expectThrows(() => long.updateAndGet(() => 0.5), IllegalArgumentException, "0.5");
    expectThrows(() => flag.set(1), IllegalArgumentException, "boolean");
    expectThrows(() => ints.incrementAndGet(0.5), IllegalArgumentException, "0.5");
    expect([int, long, flag, ints].join()).to.equal("1,1,false,[0]");

    expectThrows(() => new AtomicIntegerArray([1, 2.5]), IllegalArgumentException, "2.5");
    expectThrows(() => new AtomicLongArray(JSBI.BigInt(3)), IllegalArgumentException, "an array");
    expectThrows(() => new AtomicReferenceArray("ab"), IllegalArgumentException, '"ab"');
    expectThrows(() => new DoubleAdder().add("1"), IllegalArgumentException, '"1"');
  });

  it("change neither half of a pair if the other is bad", () => {
    const pair = new AtomicStampedReference("a", 0);
    expectThrows(() => pair.set("b", 0.5), IllegalArgumentException);
    expectThrows(() => pair.compareAndSet("a", "b", 0, null), NullPointerException);
    expect([pair.getReference(), pair.getStamp()]).to.eql(["a", 0]);
  });

  it("take a whole number as a long, and give a bigint", () => {
    const long = new AtomicLong(5);
    expect(long.compareAndSet(5, 6)).to.equal(true);
    expect(long.accumulateAndGet(2, (value, x) => value * x)).to.equal(12n);
    expect(new LongAccumulator(() => 3, 0).get()).to.equal(0n);
  });

  it("start from the default when given undefined", () => {
    const types = [AtomicBoolean, AtomicInteger, AtomicLong, AtomicReference];
    expect(types.map((Type) => new Type(undefined).get())).to.eql([false, 0, 0n, null]);
    expect(new AtomicReferenceArray([undefined]).get(0)).to.equal(null);
  });

  it("compare references as === does, but let NaN match NaN and undefined match null", () => {
    const matches = (held, expected) => [
      new AtomicReference(held).compareAndSet(expected, 1),
      new AtomicReferenceArray([held]).compareAndSet(0, expected, 1),
      new AtomicMarkableReference(held, false).attemptMark(expected, true),
      new AtomicStampedReference(held, 0).compareAndSet(expected, 1, 0, 1),
    ];
    for (const [held, expected] of [
      [NaN, NaN],
      [0, -0],
      [null, undefined],
      [5n, 5n],
    ]) {
      expect(matches(held, expected)).to.eql([true, true, true, true]);
    }
    expect(matches(new Point(1, 2), new Point(1, 2))).to.eql([false, false, false, false]);
  });

  it("run an update again if its own function changed the value", () => {
    const int = new AtomicInteger(1);
    const seen = [];
    const tenfold = (value) => {
      if (seen.push(value) === 1) int.set(5);
      return value * 10;
    };
    expect([int.getAndUpdate(tenfold), int.get(), seen]).to.eql([5, 50, [1, 5]]);
  });

  it("reach an adder's overridden add and sum, as on the JVM", () => {
    class Doubling extends LongAdder {
      override add(x) {
        super.add(2n * x);
      }
      override sum() {
        return super.sum() + 100n;
      }
    }
    const adder = new Doubling();
    adder.increment();
    expect([adder.intValue(), String(adder), adder.sumThenReset()]).to.eql([102, "102", 2n]);
  });

  it("work behind a proxy", () => {
    const [ints, reference] = [reactive(new AtomicIntegerArray(2)), reactive(new AtomicReference({ n: 1 }))];
    expect(ints.updateAndGet(1, (n) => n + 3)).to.equal(3);
    expect(reference.updateAndGet(({ n }) => ({ n: n + 1 })).n).to.equal(2);
  });

  it("show their value in the console and in JSON", () => {
    expect(inspect(new AtomicLong(3))).to.equal("AtomicLong { value: 3n }");
    expect(inspect(new AtomicIntegerArray([1, 2]))).to.equal("AtomicIntegerArray { values: [ 1, 2 ] }");
    const atomics = [new AtomicInteger(1), new AtomicIntegerArray([2]), new AtomicReference(new AtomicBoolean(true))];
    expect(JSON.stringify(atomics)).to.equal("[1,[2],true]");
  });
});
