import { expect } from "chai";
import { inspect } from "node:util";
import {
  IllegalArgumentException,
  NoSuchElementException,
  Optional,
  OptionalDouble,
  OptionalInt,
  OptionalLong,
  Stream,
} from "../../../src/index.js";

describe("Optional", () => {
  it("holds 0, false and the empty string, but not undefined", () => {
    for (const value of [0, false, ""]) expect(Optional.ofNullable(value).orElse("none")).to.equal(value);
    expect(Optional.ofNullable(undefined).isEmpty()).to.equal(true);
    expect(
      Optional.of({})
        .map((object) => object.missing)
        .orElse(undefined),
    ).to.equal(null);
  });

  it("refuses an async predicate, and a flatMap to anything else", () => {
    expect(() => Optional.of(1).filter(async () => true)).to.throw(IllegalArgumentException, "promise");
    expect(() => Optional.of(1).flatMap((n) => n)).to.throw(IllegalArgumentException, "expected an Optional");
  });

  it("shows its value to console.log and JSON", () => {
    expect(inspect(Optional.of("a"))).to.equal("Optional[a]");
    expect(JSON.stringify([Optional.of("a"), OptionalInt.empty()])).to.equal('["a",null]');
  });

  it("is deep-equal only to one with the same value", () => {
    expect(Optional.of(1)).to.eql(Optional.of(1)).and.not.eql(Optional.of(2));
  });

  it("is told from its number forms by instanceof", () => {
    const forms = [Optional, OptionalInt, OptionalLong, OptionalDouble];
    for (const form of forms) expect(forms.filter((other) => form.of(1) instanceof other)).to.eql([form]);
  });

  it("is the one empty optional whenever it is empty", () => {
    for (const empty of [Optional.of(1).map(() => null), Optional.of(1).filter(() => false), Stream.of().findAny()]) {
      expect(empty).to.equal(Optional.empty());
    }
    expect(() => Optional.empty().orElseThrow(undefined)).to.throw(NoSuchElementException);
  });

  it("gives a bigint for a long, also as the fallback", () => {
    expect([OptionalLong.of(1).getAsLong(), OptionalLong.empty().orElse(2)]).to.eql([1n, 2n]);
  });

  it("prints a double as Java does", () => {
    const texts = [2, -0, 1e7, 0.00012, NaN].map((value) => OptionalDouble.of(value).toString());
    expect(texts).to.eql(["2.0", "-0.0", "1.0E7", "1.2E-4", "NaN"].map((text) => `OptionalDouble[${text}]`));
  });
});
