// The calls of Kotlin's standard library that are compared, each in both languages. `c` is the receiver. `seen` logs
// its argument and returns it, so that the order and the number of a lambda's calls are compared too.
//
// Kotlin 1.3 has `minOrNull` as `min`, `minByOrNull` as `minBy` and `sumOf` as `sumBy`. It lacks `removeFirstOrNull`.
import type { Collection, List, Map, MutableList, MutableMap } from "../../src/kotlin/index.js";

export type Seen = <T>(value: T) => T;
export type Call<C> = [kotlin: string, typeScript: (c: C, seen: Seen) => unknown];

/** Calls, and the contents to make them on. A map's contents are pairs. */
export interface Group<C = never> {
  name: string;
  /** The kinds of receiver. A mutable one is shown again after the call. */
  kinds: ("List" | "Set" | "Map" | "MutableList" | "MutableMap")[];
  typeArguments: string;
  contents: unknown[][];
  calls: Call<C>[];
}

const numbers: Group<Collection<number>> = {
  name: "numbers",
  kinds: ["List", "Set"],
  typeArguments: "Int",
  contents: [[], [4], [3], [1, 2, 3, 4], [5, 2, 8, 2, 7, 0, 5]],
  calls: [
    ["c.isNotEmpty()", (c) => c.isNotEmpty()],
    ["c.any()", (c) => c.any()],
    ["c.none()", (c) => c.none()],
    ["c.count()", (c) => c.count()],
    ["c.first()", (c) => c.first()],
    ["c.firstOrNull()", (c) => c.firstOrNull()],
    ["c.last()", (c) => c.last()],
    ["c.lastOrNull()", (c) => c.lastOrNull()],
    ["c.single()", (c) => c.single()],
    ["c.singleOrNull()", (c) => c.singleOrNull()],
    ...(
      [
        ...["any", "all", "none", "count", "find", "filter", "filterNot", "partition"],
        ...["first", "firstOrNull", "last", "lastOrNull", "single", "singleOrNull"],
      ] as "count"[]
    ).flatMap((name): Call<Collection<number>>[] => [
      [`c.${name} { seen(it) % 2 == 0 }`, (c, seen) => c[name]((it) => seen(it) % 2 === 0)],
      [`c.${name} { seen(it) == 3 }`, (c, seen) => c[name]((it) => seen(it) === 3)],
    ]),
    ["c.map { seen(it) * 2 }", (c, seen) => c.map((it) => seen(it) * 2)],
    ["c.mapNotNull { if (it > 4) null else it % 2 }", (c) => c.mapNotNull((it) => (it > 4 ? null : it % 2))],
    ["c.mapIndexed { i, n -> i * 10 + n }", (c) => c.mapIndexed((i, n) => i * 10 + n)],
    ["c.flatMap { listOf(it, 9).take(it) }", (c) => c.flatMap((it) => [it, 9].slice(0, it))],
    ["c.forEachIndexed { i, n -> seen(i * 10 + n) }", (c, seen) => c.forEachIndexed((i, n) => seen(i * 10 + n))],
    ['c.fold("x") { text, n -> text + n }', (c) => c.fold("x", (text, n) => text + n)],
    ["c.reduce { a, b -> seen(a) - b }", (c, seen) => c.reduce((a, b) => seen(a) - b)],
    ["c.sumBy { it * it }", (c) => c.sumOf((it) => it * it)],
    ["c.map { Long.MAX_VALUE - it }.sum()", (c) => c.sumOf((it) => 2n ** 63n - 1n - BigInt(it))],
    ["c.min()", (c) => c.minOrNull()],
    ["c.max()", (c) => c.maxOrNull()],
    ["c.minBy { it % 2 }", (c) => c.minByOrNull((it) => it % 2)],
    ["c.maxBy { it % 2 }", (c) => c.maxByOrNull((it) => it % 2)],
    ["c.sorted()", (c) => c.sorted()],
    ["c.sortedBy { it % 3 }", (c) => c.sortedBy((it) => it % 3)],
    ["c.sortedByDescending { it % 3 }", (c) => c.sortedByDescending((it) => it % 3)],
    ["c.sortedWith(Comparator { a, b -> b - a })", (c) => c.sortedWith((a, b) => b - a)],
    ["c.distinct()", (c) => c.distinct()],
    ...[-1, 0, 2, 99].flatMap((n): Call<Collection<number>>[] => [
      [`c.take(${n})`, (c) => c.take(n)],
      [`c.drop(${n})`, (c) => c.drop(n)],
    ]),
    ["c.groupBy { seen(it) % 3 }", (c, seen) => c.groupBy((it) => seen(it) % 3)],
    [
      "c.groupBy({ seen(it % 3) }, { seen(it + 10) })",
      (c, seen) =>
        c.groupBy(
          (it) => seen(it % 3),
          (it) => seen(it + 10),
        ),
    ],
    ["c.associateBy { it % 3 }", (c) => c.associateBy((it) => it % 3)],
    [
      "c.associateBy({ seen(it % 3) }, { seen(it + 10) })",
      (c, seen) =>
        c.associateBy(
          (it) => seen(it % 3),
          (it) => seen(it + 10),
        ),
    ],
    ["c.associateWith { seen(it) + 1 }", (c, seen) => c.associateWith((it) => seen(it) + 1)],
    ["c + 2", (c) => c.plus(2)],
    ["c + listOf(9, 2, 9)", (c) => c.plus([9, 2, 9])],
    ["c - 2", (c) => c.minus(2)],
    ["c - listOf(9, 2, 4)", (c) => c.minus([9, 2, 4])],
    ["c - c", (c) => c.minus(c)],
    ["(c + 2).hashCode()", (c) => c.plus(2).hashCode()],
    ["c.toList().hashCode()", (c) => c.toList().hashCode()],
    ["c.toSet()", (c) => c.toSet()],
    ["c.toMutableList().also { it.add(0, 5) }", (c) => also(c.toMutableList(), (it) => it.add(0, 5))],
    ["c.toMutableSet().also { it.add(3) }", (c) => also(c.toMutableSet(), (it) => it.add(3))],
    ["c.toTypedArray().size", (c) => c.toTypedArray().length],
    ["c.stream().skip(1).findFirst()", (c) => c.stream().skip(1).findFirst()],
    ["c.joinToString()", (c) => c.joinToString()],
    ['c.joinToString("-")', (c) => c.joinToString("-")],
    ['c.joinToString { "n" + it }', (c) => c.joinToString((it) => "n" + it)],
    ['c.joinToString("") { "n" + it }', (c) => c.joinToString("", (it) => "n" + it)],
    ['c.joinToString(";", "<", ">") { "n" + it }', (c) => c.joinToString(";", "<", ">", (it) => "n" + it)],
    ['c.joinToString(";", "<", ">", 0)', (c) => c.joinToString(";", "<", ">", 0)],
    [
      'c.joinToString(";", "<", ">", 4, "etc") { "n" + seen(it) }',
      (c, seen) => c.joinToString(";", "<", ">", 4, "etc", (it) => "n" + seen(it)),
    ],
    [
      'c.joinToString(postfix = "!", limit = 1) { "n" + it }',
      (c) => c.joinToString({ postfix: "!", limit: 1 }, (it) => "n" + it),
    ],
  ],
};

const nullables: Group<Collection<string | null>> = {
  name: "strings and nulls",
  kinds: ["List", "Set"],
  typeArguments: "String?",
  contents: [[null], ["", null], ["pear", null, "fig", "", null, "kiwi"]],
  calls: [
    ["c.first()", (c) => c.first()],
    ["c.last { it == null }", (c) => c.last((it) => it === null)],
    ["c.single { it == null }", (c) => c.single((it) => it === null)],
    ["c.any { it == null }", (c) => c.any((it) => it === null)],
    ["c.filterNotNull()", (c) => c.filterNotNull()],
    ["c.mapNotNull { it?.length }", (c) => c.mapNotNull((it) => it?.length)],
    ["c.map { it?.length }", (c) => c.map((it) => it?.length)],
    ["c.sortedBy { it?.length }", (c) => c.sortedBy((it) => it?.length)],
    ["c.sortedByDescending { it }", (c) => c.sortedByDescending((it) => it)],
    ["c.groupBy { it?.length }", (c) => c.groupBy((it) => it?.length)],
    ["c.minBy { it?.length ?: 0 }", (c) => c.minByOrNull((it) => it?.length ?? 0)],
    ["c.reduce { a, b -> seen(a); b }", (c, seen) => c.reduce((a, b) => (seen(a), b))],
    ["(c as Collection<String>).sorted()", (c) => c.sorted()],
    ['c + "fig"', (c) => c.plus("fig")],
    ["c.minusElement(null)", (c) => c.minus(null)],
    ["c.joinToString()", (c) => c.joinToString()],
  ],
};

const doubles: Group<Collection<number>> = {
  name: "doubles",
  kinds: ["List"],
  typeArguments: "Double",
  contents: [
    [1.5, NaN, 0.5],
    [0.1, 0.2],
  ],
  calls: [
    ["c.min()", (c) => c.minOrNull()],
    ["c.max()", (c) => c.maxOrNull()],
    ["c.minBy { it }", (c) => c.minByOrNull((it) => it)],
    ["c.sorted()", (c) => c.sorted()],
    ["c.sumByDouble { it }", (c) => c.sumOf((it) => it)],
  ],
};

const RANGES = [
  [1, 3],
  [2, 2],
  [3, 1],
  [-1, 2],
  [0, 99],
  [99, 98],
];

const lists: Group<List<number | null>> = {
  name: "lists",
  kinds: ["List"],
  typeArguments: "Int?",
  contents: [[], [null], [null, 1, 3, 3, 3, 3, 8], [2, 4, 6, 8]],
  calls: [
    ["c.lastIndex", (c) => c.lastIndex],
    ["c.reversed()", (c) => c.reversed()],
    ...[-1, 0, 3, 4].flatMap((i): Call<List<number | null>>[] => [
      [`c.getOrNull(${i})`, (c) => c.getOrNull(i)],
      [`c.getOrElse(${i}) { it * 100 }`, (c) => c.getOrElse(i, (it) => it * 100)],
    ]),
    ["c.indexOfFirst { seen(it) == 3 }", (c, seen) => c.indexOfFirst((it) => seen(it) === 3)],
    ["c.indexOfLast { seen(it) == 3 }", (c, seen) => c.indexOfLast((it) => seen(it) === 3)],
    ...[null, 0, 3, 6, 9].map((n): Call<List<number | null>> => [
      `c.binarySearch<Int>(element = ${n})`,
      (c) => c.binarySearch(n),
    ]),
    ["c.binarySearch { (seen(it) ?: 0) - 3 }", (c, seen) => c.binarySearch((it) => (seen(it) ?? 0) - 3)],
    [
      "c.binarySearch(4, Comparator<Int?> { a, b -> (seen(a) ?: 0) - b!! }, 1)",
      (c, seen) => c.binarySearch(4, (a, b) => (seen(a) ?? 0) - Number(b), 1),
    ],
    ...RANGES.flatMap(([from, to]): Call<List<number | null>>[] => [
      [`c.binarySearch(3, ${from}, ${to})`, (c) => c.binarySearch(3, from, to)],
      [`c.binarySearch(${from}, ${to}) { (it ?: 0) - 4 }`, (c) => c.binarySearch(from, to, (it) => (it ?? 0) - 4)],
    ]),
  ],
};

const PAIRS = [{}, { a: null }, { pear: 4, fig: null, apple: 0, kiwi: 4 }].map(Object.entries);

const maps: Group<Map<string, number | null>> = {
  name: "maps",
  kinds: ["Map"],
  typeArguments: "String, Int?",
  contents: PAIRS,
  calls: [
    ["c.iterator().next()", (c) => c.iterator().next()],
    ["c.isNotEmpty()", (c) => c.isNotEmpty()],
    ["c.any()", (c) => c.any()],
    ["c.none()", (c) => c.none()],
    ["c.count()", (c) => c.count()],
    ...(["any", "all", "none", "count", "filter"] as "count"[]).map((name): Call<Map<string, number | null>> => [
      `c.${name} { seen(it).value == 4 }`,
      (c, seen) => c[name]((it) => seen(it).value === 4),
    ]),
    ...["fig", "apple", "plum"].flatMap((key): Call<Map<string, number | null>>[] => [
      [`c.getOrElse("${key}") { seen(7) }`, (c, seen) => c.getOrElse(key, () => seen(7))],
      [`c.getValue("${key}")`, (c) => c.getValue(key)],
    ]),
    ["c.filterKeys { seen(it).length < 5 }", (c, seen) => c.filterKeys((it) => seen(it).length < 5)],
    ["c.filterValues { seen(it) != 4 }", (c, seen) => c.filterValues((it) => seen(it) !== 4)],
    ["c.map { (k, v) -> k + v }", (c) => c.map(([k, v]) => k + v)],
    ["c.mapKeys { it.key.length }", (c) => c.mapKeys((it) => it.key.length)],
    ["c.mapValues { it.key + it.value }", (c) => c.mapValues((it) => it.key + it.value)],
    ["c.toList().map { it.second }", (c) => c.toList().map((it) => it[1])],
    ["c.toMap()", (c) => c.toMap()],
    ['c.toMutableMap().also { it["b"] = 1 }', (c) => also(c.toMutableMap(), (it) => it.set("b", 1))],
    ["c.entries.toList() + c.entries.first()", (c) => c.entries.toList().plus(c.entries.first())],
    ["c.values - 4", (c) => c.values.minus(4)],
    ['c.keys + "fig"', (c) => c.keys.plus("fig")],
  ],
};

const listDrafts: Group<MutableList<number>> = {
  name: "list drafts",
  kinds: ["MutableList"],
  typeArguments: "Int",
  contents: [[], [4], [5, 2, 8, 2, 7, 0, 5]],
  calls: [
    ["c.sortBy { it % 3 }", (c) => c.sortBy((it) => it % 3)],
    ["c.sortByDescending { if (it > 5) null else it }", (c) => c.sortByDescending((it) => (it > 5 ? null : it))],
    ["c.reverse()", (c) => c.reverse()],
    [
      "c.shuffle(object : java.util.Random() { override fun nextInt(bound: Int) = seen(bound) / 3 })",
      (c, seen) => c.shuffle({ nextInt: (bound) => Math.trunc(seen(bound) / 3) }),
    ],
    ["c.map { c.add(it) }", (c) => c.map((it) => c.add(it))],
  ],
};

const mapDrafts: Group<MutableMap<string, number | null>> = {
  name: "map drafts",
  kinds: ["MutableMap"],
  typeArguments: "String, Int?",
  contents: PAIRS,
  calls: [
    ["c.iterator().let { it.next().setValue(1); it.remove() }", (c) => removeFirstEntry(c)],
    ...["pear", "fig", "plum"].flatMap((key) =>
      [7, null].flatMap((n): Call<MutableMap<string, number | null>>[] => [
        [`c.compute("${key}") { _, v -> seen(v); ${n} }`, (c, seen) => c.compute(key, (_, v) => (seen(v), n))],
        [`c.computeIfAbsent("${key}") { seen(it); ${n} }`, (c, seen) => c.computeIfAbsent(key, (it) => (seen(it), n))],
        [
          `c.computeIfPresent("${key}") { _, v -> seen(v); ${n} }`,
          (c, seen) => c.computeIfPresent(key, (_, v) => (seen(v), n)),
        ],
      ]),
    ),
  ],
};

function also<T>(value: T, action: (it: T) => unknown): T {
  action(value);
  return value;
}

function removeFirstEntry(map: MutableMap<string, number | null>): void {
  const it = map.iterator();
  it.next().setValue(1);
  it.remove();
}

export const GROUPS: Group[] = [numbers, nullables, doubles, lists, maps, listDrafts, mapDrafts];
