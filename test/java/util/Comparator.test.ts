import { expect } from "chai";
import { Comparator, IllegalArgumentException, NullPointerException, TreeSet } from "../../../src/index.js";
import { expectElements, expectThrows } from "../../support/helpers.js";

const sorted = (comparator) => ["pear", "fig", "kiwi", "apple"].sort(comparator).join(" ");
const length = (word) => word.length;

describe("Comparator", () => {
  it("orders by a key, in any of Java's spellings", () => {
    for (const name of ["comparing", "comparingInt", "comparingLong", "comparingDouble"]) {
      expect(sorted(Comparator[name](length))).to.equal("fig pear kiwi apple");
    }
    expect(sorted(Comparator.comparing(length, Comparator.reverseOrder()))).to.equal("apple pear kiwi fig");
  });

  it("breaks ties by a key or by a comparator", () => {
    const byLength = Comparator.comparing(length);
    const tieBreakers = [
      (word) => word,
      (a, b) => a.localeCompare(b),
      Comparator.naturalOrder(),
      new Intl.Collator("en"),
    ];
    for (const next of tieBreakers) expect(sorted(byLength.thenComparing(next))).to.equal("fig kiwi pear apple");
    expect(sorted(byLength.thenComparing((word) => word[1], Comparator.reverseOrder()))).to.equal(
      "fig kiwi pear apple",
    );
    expect(sorted(byLength.thenComparingInt((word) => word.charCodeAt(0)).reversed())).to.equal("apple pear kiwi fig");
  });

  it("places nulls", () => {
    expect([2, null, 1, null].sort(Comparator.nullsFirst(Comparator.naturalOrder()))).to.deep.equal([null, null, 1, 2]);
    expect([null, 2, 1].sort(Comparator.nullsLast(null))).to.deep.equal([2, 1, null]);
  });

  it("gives a lambda its methods", () => {
    const comparator = Comparator.of((a, b) => a - b);
    expect([comparator instanceof Comparator, length instanceof Comparator]).to.deep.equal([true, false]);
    expect([comparator.compare(1, 3), comparator.reversed()(1, 3)]).to.deep.equal([-2, 2]);
  });

  it("comes back from a container as the very one passed, or as a wrapper that stays the same", () => {
    const ours = Comparator.comparing(length);
    expect(new TreeSet(ours).comparator()).to.equal(ours);
    expect(new TreeSet().comparator()).to.equal(null);
    expect(new TreeSet().descendingSet().comparator()).to.equal(Comparator.reverseOrder());
    const set = new TreeSet({
      sign: -1,
      compare(a, b) {
        return this.sign * (a - b);
      },
    });
    set.addAll([1, 2]);
    expectElements(set, [2, 1]);
    expect(set.comparator()).to.equal(set.comparator());
    expect(set.comparator().reversed()(1, 2)).to.equal(-1);
  });

  it("refuses what is no comparator or key extractor", () => {
    expectThrows(() => Comparator.comparing(null), NullPointerException);
    expectThrows(() => Comparator.comparing(length, null), NullPointerException);
    expectThrows(() => Comparator.comparing("length"), IllegalArgumentException, "must be a function");
    expectThrows(() => Comparator.of({}), IllegalArgumentException, "compare method");
  });
});
