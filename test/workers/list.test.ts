import { expect } from "chai";
import fc from "fast-check";
import { inspect } from "node:util";
import {
  ArrayList,
  ConcurrentModificationException,
  CopyOnWriteArrayList,
  IllegalArgumentException,
  IllegalStateException,
  IndexOutOfBoundsException,
  UnsupportedOperationException,
} from "../../src/index.js";
import { jsonCodec, OutOfMemoryError, SharedCopyOnWriteArrayList } from "../../src/workers/index.js";
import { describeListClass } from "../contracts/list.js";
import { effort } from "../support/effort.js";
import { expectElements, expectThrows, Point, range } from "../support/helpers.js";

function listOf(items, options?) {
  const list = new SharedCopyOnWriteArrayList(options);
  list.addAll(items);
  return list;
}

const codec = { encode: ({ x, y }) => `${x} ${y}`, decode: (text) => new Point(...text.split(" ").map(Number)) };

describeListClass(function SharedCopyOnWriteArrayList(items) {
  return listOf(items, { codec, maxBytes: 2 ** 16 });
});

describe("SharedCopyOnWriteArrayList", () => {
  it("does what its namesake does, whichever side makes the call", () => {
    const element = fc.oneof(fc.nat(5), fc.constantFrom(null, NaN, 0.5, 7n, true, "", "a", "longer than a cell"));
    const index = fc.integer({ min: -1, max: 12 });
    const elements = fc.array(element, { maxLength: 12 });
    const call = (names, ...args) => fc.tuple(fc.constantFrom(...names.split(" ")), ...args);
    const calls = fc.oneof(
      call("add addFirst addIfAbsent removeElement indexOf lastIndexOf", element),
      call("addAll addAllAbsent removeAll retainAll containsAll", elements),
      call("add set", index, element),
      call("addAll", index, elements),
      call("indexOf lastIndexOf", element, index),
      call("get removeAt", index),
      call("getFirst getLast removeFirst removeLast hashCode toString clear"),
    );
    const outcome = (list, [method, ...args]) => {
      try {
        return list[method](...args);
      } catch (error) {
        return error.name;
      }
    };
    const property = fc.property(fc.array(calls, { maxLength: 60, size: "max" }), (script) => {
      const model = new CopyOnWriteArrayList();
      const sides = [new SharedCopyOnWriteArrayList({ maxBytes: 2 ** 16 })];
      sides.push(SharedCopyOnWriteArrayList.attach(sides[0].handle));
      for (const [i, step] of script.entries()) {
        expect(outcome(sides[i % 2], step)).to.eql(outcome(model, step));
        expect(sides[(i >> 1) % 2].toArray()).to.eql(model.toArray());
      }
    });
    fc.assert(property, { seed: 1, numRuns: effort(40, 2000) });
  });

  it("iterates what was there at the start", () => {
    const list = listOf([1, 2]);
    const [it, view] = [list.iterator(), list.subList(0, 1).iterator()];
    SharedCopyOnWriteArrayList.attach(list.handle).replaceAll((n) => n + 10);
    list.forEach((n) => list.add(n + 10));
    expectElements(it, [1, 2]);
    expectElements(view, [1]);
    expectElements(list, [11, 12, 21, 22]);
    expectThrows(() => it.remove(), UnsupportedOperationException);
  });

  it("fails a sub-list once another side has resized the list", () => {
    const list = listOf([1, 2, 3]);
    const view = list.subList(1, 3);
    const other = SharedCopyOnWriteArrayList.attach(list.handle);
    other.set(1, 9);
    expectElements(view, [9, 3]);
    other.removeFirst();
    expectThrows(() => view.get(0), ConcurrentModificationException);
  });

  it("lets other sides read during a callback, but not write", () => {
    const list = listOf([1, 2]);
    const other = SharedCopyOnWriteArrayList.attach(list.handle, { lockTimeout: 1 });
    list.replaceAll((n) => {
      expect([other.size(), other.get(0), other.indexOf(2), ...other]).to.eql([2, 1, 1, 1, 2]);
      expectThrows(() => other.add(3), IllegalStateException, "lockTimeout");
      return -n;
    });
    other.add(3);
    expectElements(list, [-1, -2, 3]);
  });

  it("changes nothing if a callback throws, and keeps only the callback's change if it writes", () => {
    const list = listOf([1, 2, 3]);
    expect(() => list.removeIf((n) => n < 3 || null.boom)).to.throw(TypeError);
    expectThrows(() => list.replaceAll((n) => (n < 3 ? 0 : {})), IllegalArgumentException, "needs a codec");
    expectThrows(() => list.addAll([4, 2n ** 64n]), IllegalArgumentException, "64 bits");
    expectThrows(() => list.removeIf((n) => n > 1 || list.add(4)), ConcurrentModificationException);
    list.removeIf((n) => (list.set(0, list.get(0)), n === 2));
    expectElements(list, [1, 3, 4]);
  });

  it("gives each reader copies of bytes and of coded values", () => {
    const list = listOf([Uint8Array.of(1), { n: 1 }], { codec: jsonCodec });
    for (const element of list) element[0] = 9;
    list.get(0)[0] = 9;
    expectElements(list, [Uint8Array.of(1), { n: 1 }]);
    list.replaceAll((element) => Object.assign(element, "n" in element ? { n: 2 } : [2]));
    expectElements(list, [Uint8Array.of(2), { n: 2 }]);
  });

  const views = { list: (list) => list, "sub-list": (list) => list.subList(0, list.size()) };
  for (const [name, viewOf] of Object.entries({ ...views, "reversed list": (list) => list.reversed() })) {
    it(`compares bytes by contents, and coded values by encoding, in a ${name}`, () => {
      const make = () => [Uint8Array.of(1, 2), { n: 1 }, '{"n":1}', Uint8Array.of(1, 2), '{"n":1}', { n: 1 }];
      const [view, twin] = [0, 1].map(() => viewOf(listOf(make(), { codec: jsonCodec })));
      expect([view.equals(twin), view.hashCode(), view.equals(new ArrayList(twin))]).to.eql([
        true,
        twin.hashCode(),
        true,
      ]);
      expect(view.containsAll(range(0, 12).map(() => ({ n: 1 })))).to.equal(true);
      expect([{ n: 2 }, Uint8Array.of(1), Symbol()].some((o) => view.contains(o))).to.equal(false);
      view.removeAll([{ n: 1 }]);
      view.retainAll(new ArrayList([Uint8Array.of(1, 2)]));
      expectElements(view, [Uint8Array.of(1, 2), Uint8Array.of(1, 2)]);
      expect(view.equals(twin)).to.equal(false);
    });
  }

  it("adds a coded value or bytes only if they are absent", () => {
    const list = listOf([{ n: 1 }], { codec: jsonCodec });
    const added = [list.addIfAbsent({ n: 1 }), list.addAllAbsent([{ n: 1 }, Uint8Array.of(1), Uint8Array.of(1)])];
    expect(added).to.eql([false, 1]);
  });

  it("refuses what does not fit, changes nothing, and uses freed space again", () => {
    const list = new SharedCopyOnWriteArrayList({ maxBytes: 2 ** 14 });
    const fill = () => {
      expectThrows(() => range(0, 1000).forEach((i) => list.add(`element ${i}`)), OutOfMemoryError);
      return list.toArray();
    };
    const full = fill();
    expectThrows(() => list.addAll(0, ["short text", "x".repeat(9000)]), OutOfMemoryError);
    expectThrows(() => list.set(0, "x".repeat(9000)), OutOfMemoryError);
    expectThrows(() => list.add(-1, "an index out of bounds"), IndexOutOfBoundsException);
    expectElements(list, full);
    list.removeIf((element) => element !== "element 7");
    list.add("x".repeat(3000));
    for (let i = 0; i < 200; i++) list.set(1, String(i).repeat(300));
    list.clear();
    expect(fill()).to.eql(full);
  });

  it("parts from its clone", () => {
    const list = listOf([{ n: 1 }, null], { codec: jsonCodec });
    const clone = list.clone();
    list.clear();
    expectElements(clone, [{ n: 1 }, null]);
  });

  it("shows its contents", () => {
    const list = listOf([1, "a"]);
    expect([inspect(list), JSON.stringify(list)]).to.eql(["SharedCopyOnWriteArrayList(2) [ 1, 'a' ]", '[1,"a"]']);
  });
});
