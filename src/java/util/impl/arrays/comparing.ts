/* The methods of `Arrays` that compare two arrays, or a range of each, element by element. */
import { failExpecting } from "../../../../core/checks.js";
import { IllegalArgumentException } from "../../../../core/exceptions.js";
import { compareNaturally } from "../../../../core/naturalOrder.js";
import type { ComparatorLike } from "../../Comparator.js";
import { type Compare, toComparator } from "../comparators.js";
import { isArray } from "./arguments.js";
import { OBJECT } from "./elementTypes.js";
import { type Slice, sliceOf } from "./Slice.js";

/** The arguments are `a, b` or `a, from, to, b, from, to`, and then perhaps a comparator. */
function hasRanges(args: unknown[]): boolean {
  return args.length > 3;
}

function comparatorIn(args: unknown[]): Compare<unknown> | undefined {
  const comparator = args[hasRanges(args) ? 6 : 2];
  return comparator === undefined ? undefined : toComparator(comparator as ComparatorLike<unknown>);
}

function slicesIn(args: unknown[]): [Slice, Slice] {
  const a = hasRanges(args) ? sliceOf(args[0], args.slice(1, 3)) : sliceOf(args[0]);
  const b = hasRanges(args) ? sliceOf(args[3], args.slice(4, 6)) : sliceOf(args[1]);
  if (a.type === b.type) return [a, b];
  throw new IllegalArgumentException(`an array of ${a.type.name} cannot be compared with one of ${b.type.name}`);
}

/** How two whole arrays compare if they are the same one or either is null; or else undefined. */
function orderWithoutReading(args: unknown[]): number | undefined {
  const [a, b] = args;
  if (hasRanges(args)) return undefined;
  if (a == null || b == null) return Number(a != null) - Number(b != null);
  return a === b && isArray(a) ? 0 : undefined;
}

const lengthOf = ({ from, to }: Slice): number => to - from;

/** The first offset at which both have an element and `differ` holds, or -1. */
function findDifference(a: Slice, b: Slice, differ: (x: unknown, y: unknown) => boolean): number {
  const shared = Math.min(lengthOf(a), lengthOf(b));
  for (let i = 0; i < shared; i++) if (differ(a.elements[a.from + i] ?? null, b.elements[b.from + i] ?? null)) return i;
  return -1;
}

export function equals(...args: unknown[]): boolean {
  const compare = comparatorIn(args);
  const order = orderWithoutReading(args);
  if (order !== undefined) return order === 0;
  const [a, b] = slicesIn(args);
  if (lengthOf(a) !== lengthOf(b)) return false;
  return findDifference(a, b, compare ? (x, y) => compare(x, y) !== 0 : (x, y) => !a.type.equal(x, y)) < 0;
}

export function mismatch(...args: unknown[]): number {
  const compare = comparatorIn(args);
  const [a, b] = slicesIn(args);
  const at = findDifference(a, b, compare ? (x, y) => x !== y && compare(x, y) !== 0 : (x, y) => !a.type.equal(x, y));
  return at >= 0 || lengthOf(a) === lengthOf(b) ? at : Math.min(lengthOf(a), lengthOf(b));
}

/** What `compare` says of the first elements that differ, or else the difference of the lengths. */
function compareSlices(a: Slice, b: Slice, compare: Compare<unknown>): number {
  let order = 0;
  findDifference(a, b, (x, y) => !Object.is(x, y) && (order = compare(x, y)) !== 0);
  return order || lengthOf(a) - lengthOf(b);
}

function compareWithNullFirst(x: unknown, y: unknown): number {
  return x === null ? -1 : y === null ? 1 : compareNaturally(x, y);
}

export function compare(...args: unknown[]): number {
  const comparator = comparatorIn(args);
  const order = orderWithoutReading(args);
  if (order !== undefined) return order;
  const [a, b] = slicesIn(args);
  return compareSlices(a, b, comparator ?? (a.type === OBJECT ? compareWithNullFirst : a.type.compare));
}

export function compareUnsigned(...args: unknown[]): number {
  const order = orderWithoutReading(args);
  if (order !== undefined) return order;
  const [a, b] = slicesIn(args);
  return compareSlices(
    a,
    b,
    a.type.compareUnsigned ?? failExpecting("a typed array of byte, short, int or long", args[0]),
  );
}
