// Corners of Hashtable, IdentityHashMap, EnumMap and EnumSet that the recordings do not reach. The values are the JVM's.
import { reactive } from "@vue/reactivity";
import { expect } from "chai";
import {
  ClassCastException,
  Collections,
  Enum,
  EnumMap,
  EnumSet,
  Hashtable,
  IdentityHashMap,
  IllegalArgumentException,
  IllegalStateException,
  NullPointerException,
} from "../../../src/index.js";
import { expectElements, expectThrows, Point, range } from "../../support/helpers.js";

class Suit extends Enum {
  static readonly CLUBS = new Suit("CLUBS");
  static readonly HEARTS = new (class extends Suit {})("HEARTS");
  static readonly RED = EnumSet.of(Suit.HEARTS);
  static readonly RANKS = new EnumMap(Suit);
  static readonly SPADES = new Suit("SPADES");
}

class Opcode extends Enum {
  static {
    for (const i of range(0, 130)) new Opcode(`OP${i}`);
  }
}

describe("Hashtable", () => {
  it("keeps the JVM's order at a huge capacity, without allocating it", () => {
    const table = new Hashtable(5_000_003);
    for (const key of [7, 5_000_010, -1, 4_000_000, 0]) table.put(key, key);
    for (const each of [table, table.clone()]) expectElements(each.keySet(), [4_000_000, -1, 5_000_010, 7, 0]);
    const largest = new Hashtable(2 ** 31 - 1);
    largest.putAll(table);
    expect([...largest.values()]).to.have.length(5);
  });

  it("grows at every put under a tiny load factor", () => {
    const table = new Hashtable(3, 1e-3);
    for (const i of range(0, 18)) table.put(i * 1_000_003, i);
    expectElements(table.values(), [17, 15, 13, 11, 9, 7, 5, 3, 1, 16, 14, 12, 10, 8, 6, 4, 2, 0]);
  });

  it("calls an overridden rehash", () => {
    const sizes = [];
    class Watched extends Hashtable {
      override rehash() {
        sizes.push(this.size());
        super.rehash();
      }
    }
    new Watched().putAll(range(0, 40).map((i) => [i, i]));
    expect(sizes).to.eql([8, 17, 35]);
  });

  it("has a hash code and a text even if it holds itself", () => {
    const table = new Hashtable();
    table.put("a", table);
    expect([table.hashCode(), String(table)]).to.eql([97, "{a=(this Map)}"]);
  });

  it("lets an enumeration go on after a change", () => {
    const table = new Hashtable(range(0, 5).map((i) => [i, i]));
    const seen = [];
    for (const key of table.keys()) seen.push(key, table.remove(key - 1));
    expect(seen).to.eql([4, 3, 2, 1, 0, null]);
  });

  it("removes the right mapping if comparing values changes the table", () => {
    const meddling = { equals: () => table.remove(1) !== null };
    const table = new Hashtable([
      [1, meddling],
      [12, "same bucket"],
    ]);
    expect([table.remove(1, "other"), String(table)]).to.eql([false, "{12=same bucket}"]);
  });
});

describe("IdentityHashMap", () => {
  it("tells equal objects apart, as keys and as values, without asking them", () => {
    const [a, b] = [new Point(1, 2), new Point(1, 2)];
    a.equals = a.hashCode = () => expect.fail("it was asked");
    const map = new IdentityHashMap([
      [a, a],
      [b, a],
    ]);
    expect([map.size(), map.containsValue(b), map.remove(a, b), map.replace(b, a, b)]).to.eql([2, false, false, true]);
    expect([map.equals(map.clone()), map.hashCode()]).to.eql([true, map.clone().hashCode()]);
  });

  it("takes equal primitives, and null and undefined, for the same key", () => {
    const map = new IdentityHashMap([
      ["a", 1],
      [NaN, 2],
      [5n, 3],
      [undefined, undefined],
    ]);
    expect(["a", NaN, 5n, null].map((key) => map.getOrDefault(key, "absent"))).to.eql([1, 2, 3, null]);
  });

  it("makes an identity set", () => {
    const set = Collections.newSetFromMap(new IdentityHashMap());
    set.addAll([new Date(0), new Date(0)]);
    expect(set.size()).to.equal(2);
  });
});

describe("EnumMap and EnumSet", () => {
  it("take the enum from a constant with a body, and take constants that were made after them", () => {
    const [set, map] = [Suit.RED.clone(), Suit.RANKS.clone()];
    set.add(Suit.SPADES);
    map.put(Suit.SPADES, 1);
    expect([set, EnumSet.complementOf(Suit.RED), map].join(" ")).to.equal(
      "[HEARTS, SPADES] [CLUBS, SPADES] {SPADES=1}",
    );
  });

  it("hold an enum of more than 64 constants", () => {
    const codes = Opcode.values();
    const set = EnumSet.complementOf(EnumSet.range(codes[1], codes[127]));
    set.addAll(EnumSet.of(codes[31], codes[32], codes[63], codes[64]));
    expect([...set].map((code) => code.ordinal())).to.eql([0, 31, 32, 63, 64, 128, 129]);
    expect(EnumSet.allOf(Opcode).size()).to.equal(130);
  });

  it("refuse a constant of another enum, and add nothing", () => {
    const [set, map] = [EnumSet.noneOf(Suit), new EnumMap(Suit)];
    const foreign = Opcode.values()[0];
    expectThrows(() => set.addAll([Suit.CLUBS, foreign]), ClassCastException, "OP0 is no constant of Suit");
    expectThrows(() => set.add("CLUBS"), ClassCastException);
    expectThrows(
      () =>
        map.putAll([
          [Suit.CLUBS, 1],
          [null, 2],
        ]),
      NullPointerException,
    );
    expectThrows(() => map.putAll(new EnumMap([[foreign, 1]])), ClassCastException);
    expect([set.size(), map.size(), EnumSet.of(Suit.CLUBS).contains(foreign)]).to.eql([0, 0, false]);
  });

  it("refuse what is no enum", () => {
    expectThrows(() => new EnumMap(Point), IllegalArgumentException, "extends Enum");
    expectThrows(() => new EnumMap(), NullPointerException);
    expectThrows(() => EnumSet.noneOf({ A: 0, 0: "A" }), IllegalArgumentException, "extends Enum");
    expectThrows(() => EnumSet.of(0), ClassCastException, "no constant of an Enum");
    expectThrows(() => EnumSet.complementOf([Suit.CLUBS]), IllegalArgumentException, "an EnumSet");
  });

  it("find a constant behind a proxy", () => {
    const [set, map] = [reactive(EnumSet.of(Suit.CLUBS)), reactive(new EnumMap(Suit))];
    map.put(reactive(Suit.CLUBS), 1);
    expect([set.contains(reactive(Suit.CLUBS)), map.get(Suit.CLUBS), set.equals(map.keySet())]).to.eql([true, 1, true]);
  });
});

describe("an entry of an EnumMap or an IdentityHashMap", () => {
  for (const Type of [EnumMap, IdentityHashMap]) {
    it(`is of no use once its iterator has removed it: ${Type.name}`, () => {
      const iterator = new Type([[Suit.CLUBS, 1]]).entrySet().iterator();
      const entry = iterator.next();
      iterator.remove();
      expectThrows(() => entry.getValue(), IllegalStateException, "removed");
      expect([entry.equals(entry), String(entry)]).to.eql([true, "(removed entry)"]);
    });
  }
});
