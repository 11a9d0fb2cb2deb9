import { expect } from "chai";
import { readFileSync } from "node:fs";
import JSBI from "jsbi";
import { GROUPS } from "../../conformance/kotlin/calls.js";
import { COMMITTED } from "../../conformance/kotlin/record.js";
import { replay } from "../../conformance/kotlin/replay.js";
import * as java from "../../src/index.js";
import { CopyOnWriteArrayList, CopyOnWriteLinkedHashMap, copyToSortedSet } from "../../src/kotlin/index.js";
import { expectElements, expectThrows } from "../support/helpers.js";
import { fail } from "./support.js";

const { IllegalArgumentException, NullPointerException } = java;
const listOf = (...items) => new CopyOnWriteArrayList(items);

describe("the standard library gives what Kotlin 1.3 gave", () => {
  const recording = JSON.parse(readFileSync(COMMITTED, "utf8"));

  for (const group of GROUPS) {
    it(`on ${group.name}`, () => {
      const { passed, mismatches } = replay(group, recording);
      expect(mismatches.slice(0, 10)).to.eql([]);
      expect(passed).to.be.at.least(group.calls.length * group.contents.length);
    });
  }

  it("and a wrong outcome would show", () => {
    const { mismatches } = replay(GROUPS[0], { ...recording, "List<Int>: c.any()": [] });
    expect(mismatches[0]).to.include("c.any()");
  });
});

describe("the standard library", () => {
  it("removes at either end of a draft, or gives null", () => {
    const ends = (d) => [d.removeFirstOrNull(), d.removeLastOrNull(), d.removeFirstOrNull(), d.removeLastOrNull()];
    expect(listOf(0, 1).write(ends)).to.eql([0, 1, null, null]);
  });

  it("shuffles without a source of randomness", () => {
    const numbers = Array.from({ length: 50 }, (_, i) => i);
    const list = listOf(...numbers);
    list.write((d) => d.shuffle());
    expect([...list])
      .to.have.members(numbers)
      .and.not.eql(numbers);
  });

  it("gives read-only copies, which outlive a draft and do not follow the receiver", () => {
    const list = listOf(2, 1);
    const copies = list.write((d) => {
      const made = [d.toList(), d.toSet(), d.map((n) => n), d.groupBy(() => 0).getValue(0), d.plus([]), d.drop(0)];
      d.clear();
      return made;
    });
    for (const copy of copies) {
      expectElements(copy, [2, 1]);
      expect("add" in copy).to.equal(false);
    }
  });

  it("gives mutable copies that outlive a draft, entries included", () => {
    const map = new CopyOnWriteLinkedHashMap([["a", 1]]);
    const copy = map.write((d) => d.toMutableMap());
    copy.iterator().next().setValue(2);
    expect(`${copy} ${map}`).to.equal("{a=2} {a=1}");
  });

  it("runs on a snapshot of a container, and so does its stream", () => {
    const list = listOf(1, 2);
    const stream = list.stream();
    list.write((d) => d.set(0, 3));
    const seen = list.map((n) => (list.write((d) => d.set(1, 9)), n));
    expect(`${stream.toList()} ${seen} ${list}`).to.equal("[1, 2] [3, 2] [3, 9]");
  });

  it("ends the stream of a draft with its block", () => {
    const stream = listOf(1).write((d) => d.stream());
    expectThrows(() => stream.toList(), java.IllegalStateException, "after its block");
  });

  it("takes a string, a map and a JSBI as one element, and adds up JSBIs", () => {
    const one = JSBI.BigInt(1);
    for (const element of ["ab", new CopyOnWriteLinkedHashMap(), one]) expect(listOf().plus(element).size).to.equal(1);
    expect(listOf(one, 2n).sumOf((n) => n)).to.equal(3n);
  });

  it("does not call the selector of minByOrNull on a lone element", () => {
    expect(listOf(1).minByOrNull(fail)).to.equal(1);
  });

  it("serves a subclass whose fields have the names of its methods", () => {
    class Registry extends CopyOnWriteArrayList {
      map = 0;
      count = 0;
      filter = 0;
    }
    expect(`${new Registry([1, null]).mapNotNull((n) => n).plus(new Registry([2]).filterNotNull())}`).to.equal(
      "[1, 2]",
    );
  });

  it("refuses what Kotlin's compiler would, even if there is no element", () => {
    const names = "all find filter map mapIndexed flatMap forEachIndexed reduce sumOf minByOrNull sortedBy groupBy";
    for (const receiver of [listOf(), copyToSortedSet([])]) {
      for (const name of [...names.split(" "), "first", "last", "any", "count", "partition", "associateWith"]) {
        expectThrows(() => receiver[name](null), NullPointerException, "the lambda");
        expectThrows(() => receiver[name](1), IllegalArgumentException, "must be a function");
      }
    }
    const list = listOf(1, 2);
    for (const name of ["any", "all", "first", "last", "filter", "partition", "indexOfFirst", "indexOfLast"]) {
      expectThrows(() => list[name](async () => true), IllegalArgumentException, "promise");
    }
    for (const name of ["take", "drop", "getOrNull"]) expectThrows(() => list[name](0.5), IllegalArgumentException);
    expectThrows(() => list.flatMap(String), IllegalArgumentException, "iterable");
    expectThrows(() => list.sumOf(String), IllegalArgumentException, "numbers");
    expectThrows(() => list.sumOf((n) => (n === 1 ? n : 2n)), IllegalArgumentException, "2n");
    expectThrows(() => list.sumOf(() => {}), NullPointerException);
    expectThrows(() => list.sortedBy(() => ({})), java.ClassCastException);
    expectThrows(() => list.binarySearch((n) => n > 1), IllegalArgumentException, "must return a number");
    expectThrows(() => list.joinToString(1), IllegalArgumentException, "a string");
    expectThrows(() => list.joinToString({ limit: "1" }), IllegalArgumentException, "limit");
  });
});
