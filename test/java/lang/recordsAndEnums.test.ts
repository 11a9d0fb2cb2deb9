import { reactive } from "@vue/reactivity";
import { expect } from "chai";
import { inspect } from "node:util";
import {
  ClassCastException,
  Enum,
  HashMap,
  IllegalArgumentException,
  JavaRecord,
  List,
  Record,
  TreeSet,
} from "../../../src/index.js";
import { expectThrows } from "../../support/helpers.js";

class Pair extends Record {
  constructor(
    readonly first,
    readonly second,
  ) {
    super();
  }
}

class Suit extends Enum {
  static readonly CLUBS = new Suit("CLUBS");
  static readonly HEARTS = new (class extends Suit {})("HEARTS");
  static readonly ALL = List.of(...Suit.values());
  static readonly SPADES = new Suit("SPADES");
}

describe("Record", () => {
  it("is also JavaRecord", () => {
    expect(JavaRecord).to.equal(Record);
  });

  it("compares its components by their own equality, but arrays by identity", () => {
    const nested = () => new Pair(new Pair(NaN, 5n), List.of(new Date(0)));
    expect(new HashMap([[nested(), "found"]]).get(nested())).to.equal("found");
    expect(new Pair(undefined, 1).equals(new Pair(null, 1))).to.equal(true);
    expect(new Pair([1], 1).equals(new Pair([1], 1))).to.equal(false);
  });

  it("equals no object of another class", () => {
    class Other extends Pair {}
    for (const other of [new Other(1, 2), { first: 1, second: 2 }, Object.create(null), undefined, "Pair"]) {
      expect(new Pair(1, 2).equals(other)).to.equal(false);
    }
  });

  it("may have no components", () => {
    class Unit extends Record {}
    expect([new Unit().equals(new Unit()), new Unit().hashCode(), String(new Unit())]).to.eql([true, 0, "Unit[]"]);
  });

  it("takes nothing on its prototype for a component", () => {
    class Labelled extends Pair {}
    Labelled.prototype.label = "enumerable";
    expect([new Labelled(1, 2).hashCode(), String(new Labelled(1, 2))]).to.eql([33, "Labelled[first=1, second=2]"]);
  });

  it("is the same behind a proxy", () => {
    const proxy = reactive(new Pair(new Pair(1, 2), Suit.CLUBS));
    expect(new HashMap([[new Pair(new Pair(1, 2), Suit.CLUBS), "found"]]).get(proxy)).to.equal("found");
  });
});

describe("Enum", () => {
  it("counts a constant with a body of its own among the others", () => {
    expect(Suit.values().map((suit) => suit.ordinal())).to.eql([0, 1, 2]);
    expect(Suit.HEARTS.getDeclaringClass()).to.equal(Suit);
    expect(String(new TreeSet([Suit.SPADES, Suit.HEARTS, Suit.CLUBS]))).to.equal("[CLUBS, HEARTS, SPADES]");
    expect(String(Suit.ALL)).to.equal("[CLUBS, HEARTS]");
  });

  it("keeps apart two enums that share a base", () => {
    abstract class Labelled extends Enum {}
    class Size extends Labelled {
      static readonly SMALL = new Size("SMALL");
    }
    class Shade extends Labelled {
      static readonly SMALL = new Shade("SMALL");
    }
    expect([Size.values().length, Shade.SMALL.ordinal(), Size.SMALL.equals(Shade.SMALL)]).to.eql([1, 0, false]);
    expectThrows(() => Size.SMALL.compareTo(Shade.SMALL), ClassCastException, "Shade");
  });

  it("gives a new array of values each time", () => {
    Suit.values().pop();
    expect(Suit.values()).to.have.length(3);
  });

  it("goes to JSON and back by name", () => {
    const name = JSON.parse(JSON.stringify(Suit.HEARTS));
    expect(Suit.valueOf(name)).to.equal(Suit.HEARTS);
    expect(Enum.valueOf(Suit, name)).to.equal(Suit.HEARTS);
    expect(inspect([Suit.HEARTS])).to.equal("[ Suit.HEARTS ]");
  });

  it("refuses a second constant of one name, a missing name, and valueOf without its class", () => {
    expectThrows(() => new Suit("CLUBS"), IllegalArgumentException, '"CLUBS"');
    expectThrows(() => new Suit(1), IllegalArgumentException, "a string");
    expectThrows(() => ["CLUBS"].map(Suit.valueOf), IllegalArgumentException, "arrow function");
    expectThrows(() => Enum.valueOf(Pair, "CLUBS"), IllegalArgumentException, "extends Enum");
    expect(Suit.values()).to.have.length(3);
  });

  it("is the same constant behind a proxy", () => {
    const proxy = reactive(Suit.SPADES);
    expect([proxy.equals(Suit.SPADES), proxy.compareTo(Suit.CLUBS), proxy.hashCode()]).to.eql([
      true,
      2,
      Suit.SPADES.hashCode(),
    ]);
  });
});
