import { expect } from "chai";
import { inspect } from "node:util";
import { IllegalArgumentException, NullPointerException } from "../../src/index.js";
import {
  SharedAtomicInteger,
  SharedAtomicLong,
  SharedCountDownLatch,
  SharedSemaphore,
} from "../../src/workers/index.js";
import { expectThrows } from "../support/helpers.js";
import { expectOutcomes, PENDING } from "../support/threads.js";

for (const [Class, of] of [
  [SharedAtomicInteger, Number],
  [SharedAtomicLong, BigInt],
]) {
  describe(Class.name, () => {
    it("runs a function again if another side has changed the value meanwhile", () => {
      const atomic = new Class(1);
      const other = Class.attach(atomic.handle);
      const seen = [];
      const result = atomic.accumulateAndGet(10, (value, x) => {
        if (seen.push(value) === 1) other.set(2);
        return value * x;
      });
      expect([...seen, result, other.get()]).to.eql([1, 2, 20, 20].map(of));
    });

    it("returns its own update, not what another side has made of it since", () => {
      class Overtaken extends Class {
        compareAndSet(expected, next) {
          const succeeded = super.compareAndSet(expected, next);
          Class.attach(this.handle).set(-1);
          return succeeded;
        }
      }
      expect(new Overtaken(1).updateAndGet((value) => value + value)).to.equal(of(2));
    });

    it("refuses a bad value, and keeps its own", () => {
      const atomic = new Class();
      expectThrows(() => new Class("1"), IllegalArgumentException);
      expectThrows(() => atomic.addAndGet(0.5), IllegalArgumentException);
      expectThrows(() => atomic.updateAndGet(() => null), NullPointerException);
      expect([atomic.toJSON(), inspect(atomic)]).to.eql([of(0), `${Class.name} { value: ${inspect(of(0))} }`]);
    });
  });
}

describe("SharedSemaphore", () => {
  it("has no fair mode", () => {
    expectThrows(() => new SharedSemaphore(1, true), IllegalArgumentException, "no fair mode");
  });

  it("keeps its permits within an int", () => {
    const [most, least] = [new SharedSemaphore(2 ** 31 - 1), new SharedSemaphore(-(2 ** 31))];
    expectThrows(() => most.release(), Error, "fit an int");
    expectThrows(() => least.reducePermits(1), Error, "fit an int");
    most.reducePermits(2 ** 31 - 1);
    most.reducePermits(2);
    expect([most.availablePermits(), least.availablePermits()]).to.eql([-2, -(2 ** 31)]);
  });

  it("lets a call for no permits through when a negative number is drained", async () => {
    const semaphore = new SharedSemaphore(-1);
    const waiting = semaphore.acquire(0);
    await expectOutcomes([waiting], [PENDING]);
    expect(semaphore.drainPermits()).to.equal(-1);
    await expectOutcomes([waiting], [undefined]);
  });
});

describe("the shared synchronizers", () => {
  const classes = [SharedAtomicInteger, SharedAtomicLong, SharedCountDownLatch, SharedSemaphore];

  it("refuse each other's handles", () => {
    for (const [i, Class] of classes.entries()) {
      const Other = classes[(i + 1) % classes.length];
      expectThrows(() => Class.attach(new Other(1).handle), IllegalArgumentException, `that of a ${Other.name}`);
    }
  });

  it("show their state", () => {
    expect(inspect(new SharedCountDownLatch(2))).to.match(/^SharedCountDownLatch@\w+\[Count = 2\]$/);
    expect(inspect(new SharedSemaphore(3))).to.match(/^SharedSemaphore@\w+\[Permits = 3\]$/);
  });
});
