import { expect } from "chai";
import JSBI from "jsbi";
import { ArrayList, Comparator, IllegalArgumentException, NullPointerException, TreeSet } from "../../../src/index.js";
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

  it("compares long keys by value, whichever type each comes in", () => {
    const longs = [3n, 10, JSBI.BigInt(-1), 2];
    const ascending = ["-1", "2", "3", "10"];
    expect([...longs].sort(Comparator.comparingLong((n) => n)).map(String)).to.eql(ascending);
    expect([...longs].sort(Comparator.comparing(() => 0).thenComparingLong((n) => n)).map(String)).to.eql(ascending);
  });

  describe("in the sort of a long list", () => {
    const rows = Array.from({ length: 700 }, (_, id) => ({
      id,
      a: (id * 37) % 5,
      b: `k${(id * id) % 7}`,
      c: (id * 11) % 3,
    }));
    const text = (x, y) => (x < y ? -1 : x > y ? 1 : 0);
    const [byA, byB] = [Comparator.comparingInt((row) => row.a), Comparator.comparing((row) => row.b)];
    const orders = {
      "one key": [byB, (x, y) => text(x.b, y.b)],
      "a reversed key": [byA.reversed(), (x, y) => y.a - x.a],
      "three keys": [
        byA.thenComparing(byB).thenComparingLong((row) => BigInt(row.c)),
        (x, y) => x.a - y.a || text(x.b, y.b) || x.c - y.c,
      ],
      "a chain that is reversed halfway": [
        byA
          .thenComparing((row) => row.b, Comparator.reverseOrder())
          .reversed()
          .thenComparing((x, y) => x.c - y.c),
        (x, y) => y.a - x.a || text(x.b, y.b) || x.c - y.c,
      ],
      "a lambda, then a key": [
        Comparator.of((x, y) => x.c - y.c)
          .thenComparing(byB)
          .reversed(),
        (x, y) => y.c - x.c || text(y.b, x.b),
      ],
    };
    for (const [name, [comparator, byHand]] of Object.entries(orders)) {
      it(`is stable by ${name}`, () => {
        const expected = [...rows].sort(byHand).map(({ id }) => id);
        for (const start of [rows, [...rows].sort(byHand)]) {
          const list = new ArrayList(start);
          list.sort(comparator);
          expect(list.toArray().map(({ id }) => id)).to.eql(expected);
        }
        expect([...rows].sort(comparator).map(({ id }) => id)).to.eql(expected);
      });
    }

    it("is stable with thousands of keys that recur, NaN and -0 among them", () => {
      const keyOf = (id) => (id % 97 === 0 ? [NaN, -0, 0][id % 3] : (id * 7919) % 3001);
      const rank = (id) => (Number.isNaN(keyOf(id)) ? Infinity : keyOf(id));
      const ids = Array.from({ length: 7000 }, (_, id) => id);
      const list = new ArrayList(ids);
      list.sort(Comparator.comparingDouble(keyOf).thenComparingInt((id) => id % 2));
      expect(list.toArray().join()).to.equal(ids.sort((a, b) => rank(a) - rank(b) || (a % 2) - (b % 2)).join());
    });

    it("asks for a later key only on a tie, and loses nothing when a key is bad", () => {
      const list = new ArrayList(rows);
      list.sort(Comparator.comparing((row) => row.id).thenComparing(() => expect.fail()));
      expectThrows(() => list.sort(byA.thenComparing((row) => (row.id === 99 ? null : -row.id))), NullPointerException);
      expect(list.toArray()).to.eql(rows);
    });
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
