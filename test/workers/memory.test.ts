import { expect } from "chai";
import fc from "fast-check";
import { compareNaturally } from "../../src/core/naturalOrder.js";
import { IllegalStateException } from "../../src/index.js";
import { OutOfMemoryError } from "../../src/workers/index.js";
import { blockFor, blockOf, cellEquals, compareToCell, readCell, writeCell } from "../../src/workers/memory/cells.js";
import { allocate, free, tryAllocate } from "../../src/workers/memory/heap.js";
import { Coded, sameItem } from "../../src/workers/memory/items.js";
import { beginRead, lock, reserve, tryLock, unlock, upgrade, validate } from "../../src/workers/memory/lock.js";
import { Region, ROOT } from "../../src/workers/memory/Region.js";

const TYPE = "SharedConcurrentHashMap";
const newRegion = (options = {}) => Region.create(TYPE, 16, { maxBytes: 2 ** 16, lockTimeout: 1, ...options });
const check = (...args) => fc.assert(fc.property(...args), { seed: 18, numRuns: 200 });

const { wait } = Atomics;
const { performance } = globalThis;

function restoreHost() {
  Atomics.wait = wait;
  globalThis.performance = performance;
}

describe("a lock in shared memory", () => {
  afterEach(restoreHost);

  it("fails a read that a write overlapped, and no other", () => {
    const region = newRegion();
    const stamp = beginRead(region, ROOT);
    reserve(region, ROOT);
    expect(beginRead(region, ROOT)).to.equal(stamp);
    expect(tryLock(region, ROOT, stamp)).to.equal(false);
    unlock(region, ROOT);
    expect(validate(region, ROOT, stamp)).to.equal(true);
    reserve(region, ROOT);
    upgrade(region, ROOT);
    expect(validate(region, ROOT, stamp)).to.equal(false);
    unlock(region, ROOT);
    expect(validate(region, ROOT, stamp)).to.equal(false);
    expect(tryLock(region, ROOT, stamp)).to.equal(false);
    expect(tryLock(region, ROOT, beginRead(region, ROOT))).to.equal(true);
  });

  it("names a terminated worker when it stays held, and works again once released", () => {
    const region = newRegion();
    lock(region, ROOT);
    for (const wait of [lock, reserve, beginRead]) {
      expect(() => wait(region, ROOT)).to.throw(IllegalStateException, /1 ms \(lockTimeout\).*terminated/);
    }
    unlock(region, ROOT);
    expect(tryLock(region, ROOT, beginRead(region, ROOT))).to.equal(true);
  });

  it("spins where it may not sleep, until the lock is free or the time is up", () => {
    const region = newRegion({ lockTimeout: 1000 });
    lock(region, ROOT);
    let time = 0;
    Atomics.wait = () => {
      throw new TypeError("Atomics.wait cannot be called in this context");
    };
    globalThis.performance = { now: () => (++time === 1500 && unlock(region, ROOT), time) };
    expect(() => lock(region, ROOT)).to.throw(IllegalStateException, "1000 ms");
    expect(time).to.be.within(1000, 1010);
    lock(region, ROOT);
    expect(time).to.be.within(1500, 1510);
  });

  for (const enter of [lock, reserve, beginRead]) {
    it(`gives ${enter.name} its turn although the holder always locks again before a sleeper can wake`, () => {
      const region = newRegion({ lockTimeout: 1000 });
      let [time, standsBack] = [0, false];
      globalThis.performance = { now: () => time };
      // Each sleep of the waiter lasts for one round of the holder. A short sleep is the holder's own.
      Atomics.wait = (_ints, _at, _word, millis) => {
        if (millis <= 1) return ((standsBack = true), "timed-out");
        time += 5;
        unlock(region, ROOT);
        if (!standsBack) lock(region, ROOT);
        return "ok";
      };
      lock(region, ROOT);
      enter(region, ROOT);
      expect(time).to.equal(10);
    });
  }

  it("stands back only once for a starving waiter that has gone", () => {
    const region = newRegion({ lockTimeout: 10 });
    let time = 0;
    globalThis.performance = { now: () => time };
    Atomics.wait = (_ints, _at, _word, millis) => ((time += Math.min(millis, 5)), "ok");
    lock(region, ROOT);
    expect(() => lock(region, ROOT)).to.throw(IllegalStateException);
    for (let round = 0; round < 3; round++) {
      unlock(region, ROOT);
      lock(region, ROOT);
    }
    expect(time).to.equal(11);
  });

  it("goes on when its version wraps round", () => {
    const region = newRegion();
    for (const last of [2 ** 31 - 16, -16]) {
      region.ints[ROOT] = last;
      lock(region, ROOT);
      unlock(region, ROOT);
      expect(beginRead(region, ROOT)).to.equal((last + 16) | 0);
    }
  });

  it("shows its next holder the memory that another side has added", () => {
    const region = newRegion();
    const sides = [lock, beginRead].map((enter) => ({ enter, side: Region.attach(TYPE, region.handle()) }));
    const last = allocate(region, 10_000) + 9_999;
    region.ints[last] = 7;
    sides.forEach(({ enter, side }, i) => {
      enter(side, ROOT + i);
      expect(side.ints[last]).to.equal(7);
    });
  });
});

describe("the heap in shared memory", () => {
  afterEach(restoreHost);

  const largestBlock = (region) => {
    let words = 2 ** 14;
    while (tryAllocate(region, words) === 0) words--;
    return words;
  };

  it("never gives a word out twice, and is whole again when all is freed", () => {
    const whole = largestBlock(newRegion());
    const step = fc.tuple(fc.oneof(fc.nat(12), fc.nat(3000)), fc.option(fc.nat(), { freq: 2 }));
    check(fc.array(step, { maxLength: 80, size: "max" }), (steps) => {
      const region = newRegion();
      const live = [];
      const drop = ({ address, words, mark }) => {
        expect(region.ints.subarray(address, address + words).every((word) => word === mark)).to.equal(true);
        free(region, address);
      };
      steps.forEach(([words, victim], i) => {
        const address = tryAllocate(region, words);
        if (address !== 0) {
          region.ints.fill(~i, address, address + words);
          live.push({ address, words, mark: ~i });
        }
        if (victim !== null) live.splice(victim % live.length, 1).forEach(drop);
      });
      live.forEach(drop);
      expect(tryAllocate(region, whole)).to.not.equal(0);
    });
  });

  it("finds the one free block that fits, behind a smaller one of its class", () => {
    const region = newRegion();
    const [large, , small] = [1200, 2, 1100, 2].map((words) => allocate(region, words));
    while (tryAllocate(region, 2) !== 0);
    free(region, large);
    free(region, small);
    expect(allocate(region, 1200)).to.equal(large);
    for (const words of [1200, 2 ** 30, 2 ** 32]) {
      expect(() => allocate(region, words)).to.throw(OutOfMemoryError, "maxBytes is 65536");
    }
  });

  it("refuses to allocate under a lock that was left held, but lets a finished write return", () => {
    const region = newRegion();
    const address = allocate(region, 2);
    lock(region, region.heap);
    expect(() => allocate(region, 2)).to.throw(IllegalStateException, "terminated");
    expect(() => free(region, address)).to.not.throw();
  });

  it("waits for that lock once however many blocks are freed, and frees again when it is released", () => {
    const region = newRegion();
    const [kept, ...blocks] = [2, 2, 2, 2].map((words) => allocate(region, words));
    lock(region, region.heap);
    let waits = 0;
    Atomics.wait = () => (waits++, "timed-out");
    for (const block of blocks) free(region, block);
    unlock(region, region.heap);
    free(region, kept);
    expect([waits, allocate(region, 2)]).to.eql([1, kept]);
  });
});

describe("a cell in shared memory", () => {
  const unit = fc.constantFrom("a", "b", "\0", "\ud800", "\uffff");
  const text = fc.oneof(fc.string({ unit, maxLength: 3 }), fc.string({ unit, maxLength: 40, size: "max" }));
  const array = fc.uint8Array({ max: 1, maxLength: 5 });
  const number = fc.oneof(fc.constantFrom(0, -0, NaN, 1, 2 ** 31, -(2 ** 31)), fc.integer(), fc.double());
  const key = fc.oneof(text, number, fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n), fc.constantFrom(0n, 1n), fc.boolean());
  const coded = fc.oneof(text, array).map((encoded) => new Coded(encoded));
  const item = fc.oneof(key, key, array, coded);
  const holding = (held, width = 3) => {
    const region = newRegion();
    const block = blockFor(region, held, width);
    writeCell(region, ROOT, held, block);
    expect(blockOf(region, ROOT)).to.equal(block);
    expect(region.ints[ROOT + width]).to.equal(0);
    return region;
  };

  it("gives back what it was given, and equals just that", () => {
    check(item, fc.array(item), fc.integer({ min: 3, max: 12 }), (held, others, width) => {
      const region = holding(held, width);
      expect(readCell(region, ROOT)).to.eql(held);
      expect(cellEquals(region, ROOT, held)).to.equal(true);
      for (const other of others) expect(cellEquals(region, ROOT, other)).to.equal(sameItem(held, other));
    });
  });

  it("holds a long text", () => {
    for (const length of [4096, 4100, 9000]) {
      const long = Array.from({ length }, (_, i) => String.fromCharCode(i * 7)).join("");
      expect(readCell(holding(long), ROOT)).to.equal(long);
    }
  });

  it("orders keys naturally, and keys of two types not at all", () => {
    check(key, fc.array(key), (held, others) => {
      const region = holding(held);
      for (const other of [held, ...others]) {
        const expected = typeof other === typeof held ? Math.sign(compareNaturally(other, held)) : NaN;
        expect(Math.sign(compareToCell(region, other, ROOT))).to.eql(expected);
      }
    });
  });

  it("can be read as garbage without an exception or a large copy", () => {
    const region = newRegion();
    const word = fc.oneof(fc.nat(40), fc.nat(5000), fc.integer());
    check(fc.array(word, { minLength: 8 }), key, item, (words, sought, other) => {
      region.ints.set(words, ROOT);
      for (const at of [ROOT, ROOT + 1, ROOT + 2, -5, region.ints.length - 1, 2 ** 31]) {
        const read = readCell(region, at);
        expect((read.encoded ?? read).length ?? 0).to.be.at.most(region.bytes.length);
        expect(cellEquals(region, at, other)).to.be.a("boolean");
        expect(typeof compareToCell(region, sought, at)).to.equal("number");
      }
    });
  });
});
