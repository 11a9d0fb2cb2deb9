// What JavaScript adds to BitSet, StringJoiner and UUID. The rest is in the recording (test/conformance/util.test.ts).
import { effect, reactive } from "@vue/reactivity";
import { expect } from "chai";
import { inspect } from "node:util";
import {
  BitSet,
  ClassCastException,
  IllegalArgumentException,
  IndexOutOfBoundsException,
  StringJoiner,
  UUID,
} from "../../../src/index.js";
import { expectThrows } from "../../support/helpers.js";

describe("BitSet", () => {
  it("refuses an index that is no int, and stays as it was", () => {
    const bits = BitSet.valueOf([5]);
    expectThrows(() => bits.set(1.5), IllegalArgumentException, "1.5");
    expectThrows(() => bits.set(1, null), IllegalArgumentException, "null");
    expectThrows(() => bits.set(0, 2, "yes"), IllegalArgumentException, "boolean");
    expectThrows(() => bits.clear(undefined), IllegalArgumentException);
    expectThrows(() => bits.flip(2 ** 31), IndexOutOfBoundsException, "2147483648");
    expectThrows(() => bits.or([1]), IllegalArgumentException, "a BitSet");
    expectThrows(() => BitSet.valueOf(Int32Array.of(1)), IllegalArgumentException, "bytes or of longs");
    expect(String(bits)).to.equal("{0, 2}");
  });

  it("clones into its subclass, with bits of its own", () => {
    class Flags extends BitSet {
      label = "flags";
    }
    const original = reactive(new Flags());
    original.set(3);
    const copy = original.clone();
    copy.set(70);
    expect([copy instanceof Flags, copy.label, String(original), String(copy)]).to.eql([
      true,
      "flags",
      "{3}",
      "{3, 70}",
    ]);
  });

  it("lets Vue see a change within a word", () => {
    const bits = reactive(BitSet.valueOf([0b100]));
    const seen = [];
    effect(() => seen.push(bits.get(1)));
    bits.set(1);
    bits.flip(0, 2);
    expect(seen).to.eql([false, true, false]);
  });

  it("shows its indexes in the console and in JSON", () => {
    const bits = BitSet.valueOf(Buffer.of(0x81));
    expect([inspect(bits), JSON.stringify(bits)]).to.eql(["BitSet { indexes: [ 0, 7 ] }", "[0,7]"]);
  });
});

describe("StringJoiner", () => {
  it("takes undefined as null, and refuses what is no string", () => {
    const joiner = new StringJoiner("-", undefined, undefined).add(undefined);
    expectThrows(() => joiner.add(1), IllegalArgumentException, "a string");
    expectThrows(() => joiner.merge("a"), IllegalArgumentException, "a StringJoiner");
    expect(`${joiner}`).to.equal("null");
  });
});

describe("UUID", () => {
  it("makes distinct random ones of version 4, with every other bit in use", () => {
    const ids = Array.from({ length: 200 }, UUID.randomUUID);
    expect(new Set(ids.map(String)).size).to.equal(200);
    const fold = (fn) =>
      String(
        ids.reduce(
          (a, b) =>
            new UUID(
              fn(a.getMostSignificantBits(), b.getMostSignificantBits()),
              fn(a.getLeastSignificantBits(), b.getLeastSignificantBits()),
            ),
        ),
      );
    expect(fold((a, b) => a | b)).to.equal("ffffffff-ffff-4fff-bfff-ffffffffffff");
    expect(fold((a, b) => a & b)).to.equal("00000000-0000-4000-8000-000000000000");
  });

  it("goes to JSON and back, but is not its text", () => {
    const id = new UUID(1, -1);
    expect(UUID.fromString(JSON.parse(JSON.stringify(id)))).to.eql(id);
    expect(id.equals(String(id))).to.equal(false);
    expectThrows(() => id.compareTo(String(id)), ClassCastException);
  });
});
