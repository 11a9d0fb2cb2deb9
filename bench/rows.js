// The targets. A row's figure is the geometric mean, over its cases, of our throughput divided by the fastest peer's.

const each = (operations, ...labels) => labels.flatMap((label) => operations.map((name) => `${name}, ${label}`));
const BASIC = ["put", "get", "forEach", "remove"];
const sorted = { suite: "sorted", ours: ["ConcurrentSkipListMap", "TreeMap"], peers: ["sorted-btree", "js-sdsl"] };
const hashed = { suite: "hashed", ours: ["ConcurrentHashMap", "HashMap"] };
const copyOnWrite = { suite: "copyOnWrite", ours: ["CopyOnWriteArrayList"], peers: ["plain array"] };

export const rows = [
  {
    ...sorted,
    work: "integer and string keys",
    cases: each([...BASIC, "floorKey"], "integers", "strings"),
    target: 1.3,
    floor: 0.9,
  },
  {
    ...sorted,
    work: "object keys, ascending, scans, polls",
    cases: [...each(BASIC, "objects"), "ascending inserts", "range scans", "pollFirstEntry"],
    target: 1.1,
  },
  {
    ...hashed,
    peers: ["built-in Map"],
    work: "integer and string keys",
    cases: each(BASIC, "integers", "strings"),
    target: 0.8,
  },
  {
    ...hashed,
    peers: ["immutable.js"],
    work: "keys with equals and hashCode",
    cases: each(BASIC, "objects"),
    target: 2,
  },
  {
    suite: "deque",
    ours: ["ArrayDeque"],
    peers: ["denque"],
    work: "fill and drain, churn",
    cases: ["fill and drain", "steady churn"],
    target: 1,
  },
  { ...copyOnWrite, work: "10,000 adds", cases: ["adds"], target: 20 },
  { ...copyOnWrite, work: "for…of over 100", cases: ["for…of"], target: 0.67 },
  {
    suite: "write",
    ours: ["Kotlin write"],
    peers: ["immer", "mutative"],
    work: "10 sets in a list of 1,000",
    cases: ["10 sets in 1,000"],
    target: 3,
  },
];

/** One result for each row and each of our classes in it, from `times[suite][library][case]`. */
export function score(times) {
  return rows
    .filter((row) => row.suite in times)
    .flatMap((row) =>
      row.ours.map((name) => {
        const suite = times[row.suite];
        const ratios = row.cases.map(
          (work) => Math.min(...row.peers.map((peer) => suite[peer][work])) / suite[name][work],
        );
        const ratio = Math.exp(ratios.reduce((sum, r) => sum + Math.log(r), 0) / ratios.length);
        const lowest = Math.min(...ratios);
        const met = ratio >= row.target && lowest >= (row.floor ?? 0);
        return { ...row, name, ratio, lowest, lowestCase: row.cases[ratios.indexOf(lowest)], met };
      }),
    );
}
