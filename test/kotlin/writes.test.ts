import { expect } from "chai";
import * as java from "../../src/index.js";
import * as coroutines from "../../src/kotlin/coroutines/index.js";
import * as kotlin from "../../src/kotlin/index.js";
import { expectThrows } from "../support/helpers.js";
import { itWritesAsACopyDoes, range, withValues } from "./randomWrites.js";
import { fail } from "./support.js";

describe("a write in place", () => {
  itWritesAsACopyDoes(12);

  for (const [variant, k] of Object.entries({ kotlin, "kotlin/coroutines": coroutines })) {
    it(`in ${variant} keeps the storage, unless a snapshot may be out`, async () => {
      const put = (d) => [d.put(1, 0), d.remove(2), d.merge(2, 1, fail)];
      for (const [container, block] of [
        [new k.CopyOnWriteArrayList(range(40)), (d) => [d.set(1, 0), d.removeLast(), d.add(d.last())]],
        [new k.CopyOnWriteHashSet(range(40)), (d) => [d.remove(1), d.add(1)]],
        [new k.CopyOnWriteHashMap(withValues(range(40))), put],
        [new k.CopyOnWriteLinkedHashMap(withValues(range(40))), put],
      ]) {
        const storage = container.$direct();
        await container.write(block);
        expect(container.$direct() === storage).to.equal(true);
        container.iterator();
        await container.write(block);
        expect(container.$direct() === storage).to.equal(false);
      }
    });
  }

  it("leaves a snapshot alone that is taken while the block awaits", async () => {
    const list = new coroutines.CopyOnWriteArrayList([1]);
    const writing = list.write(async (d) => d.set(0, await d.set(0, 2).toString()));
    const snapshot = list.iterator();
    await writing;
    expect([[...snapshot], [...list]]).to.eql([[1], ["1"]]);
  });

  it("leaves the storage of a frozen source alone", () => {
    const source = new kotlin.CopyOnWriteArrayList([1]);
    source.freeze();
    new kotlin.CopyOnWriteArrayList(source).write((d) => d.set(0, 2));
    expect(`${source}`).to.equal("[1]");
  });

  it("asks keys for nothing but the draft's own calls, even if it must copy, so it cannot fail half way", () => {
    let isAllowed = true;
    const keyOf = (id) => ({
      id,
      hashCode: () => (isAllowed ? id : fail()),
      equals: (o) => (isAllowed ? o.id === id : fail()),
    });
    const map = new kotlin.CopyOnWriteHashMap(range(40).map((id) => [keyOf(id), id]));
    for (const id of [1, 2]) {
      map.write((d) => {
        d.remove(keyOf(id));
        d.put(keyOf(id + 40), 0);
        isAllowed = false;
      });
      isAllowed = true;
      expect([map.size, map.get(keyOf(id)), map.get(keyOf(id + 40))]).to.eql([40, null, 0]);
      map.iterator();
    }
  });

  it("refuses bad arguments as a copy does", () => {
    const map = new kotlin.CopyOnWriteHashMap(withValues(range(40)));
    for (const name of ["compute", "computeIfAbsent", "computeIfPresent"]) {
      expectThrows(() => map.write((d) => d[name](99, null)), java.NullPointerException, "the function");
    }
    expectThrows(() => map.write((d) => d.merge(99, 1, null)), java.NullPointerException, "the function");
    expectThrows(() => map.write((d) => d.putAll({ a: 1 })), java.IllegalArgumentException, "Object.entries");
    const list = new kotlin.CopyOnWriteArrayList([1]);
    expectThrows(() => list.write((d) => d.set(0.5, 1)), java.IllegalArgumentException, "integer");
  });
});
