// All that the replay of overrides leaves out, each with its reason.
import type { Call } from "../recording/format.js";
import type { Case, Observation } from "./format.js";

interface Omission {
  reason: string;
  applies(subject: Case, lastMethod: string): boolean;
  /** The part of an observation that is still compared. */
  keep(observation: Observation): Observation;
}

const withoutReads = (pattern: RegExp) => (observation: Observation) => ({
  ...observation,
  reads: observation.reads.filter((read) => !pattern.test(read)),
});

const withoutArity = (method: string) => (observation: Observation) => ({
  ...observation,
  reads: [...new Set(observation.reads.map((read) => (read.startsWith(`${method}/`) ? method : read)))],
});

const isReversed = (calls: Call[]) => calls.some(([, method]) => method === "reversed");

const LISTS = /List$|^Vector$|^Stack$/;

const withoutOutcome = (observation: Observation) => ({ ...observation, outcome: "" });

/** Cases that are not run at all. */
const SKIPPED: Omit<Omission, "keep">[] = [
  {
    reason: "By design, `Collections.synchronized*` returns its argument, so there is no wrapper to call.",
    applies: ({ calls }) => calls.length > 2 && calls[1][1].startsWith("synchronized"),
  },
  {
    reason: "By design, a copy-on-write sub-list keeps working after a `set` on its list.",
    applies: ({ calls }, method) => method === "copy" && calls[0][0] === "CopyOnWriteArrayList" && calls.length > 2,
  },
  {
    reason: "The JDK's clone of a reversed `LinkedList` shares its source's storage.",
    applies: ({ calls }, method) => method === "clone" && isReversed(calls),
  },
];

const OMISSIONS: Omission[] = [
  {
    reason: "An identity hash code differs from run to run on the JVM.",
    applies: ({ calls, expected }, method) =>
      expected.outcome === "an identity hash" || (method === "hashCode" && calls[0][0] === "EnumMap"),
    keep: withoutOutcome,
  },
  {
    reason: "So does the order of an `IdentityHashMap`, and with it the values that a call meets first.",
    applies: ({ owner }) => owner === "IdentityHashMap",
    keep: ({ writes, reads }) => ({
      writes: writes.map((write) => write.split("(")[0]),
      reads,
      outcome: "",
      contents: "",
    }),
  },
  {
    reason: "Split points and size estimates are not defined, and neither is what a split reads.",
    applies: (_, method) => method === "trySplit" || method === "estimateSize",
    keep: (observation) => ({ ...withoutOutcome(observation), reads: [] }),
  },
  {
    reason: "A count is a number here, and a long there. The calls that it makes are compared.",
    applies: (_, method) => method === "count" || method === "mappingCount",
    keep: (observation) => ({ ...observation, outcome: observation.outcome.replace(/L$/, "") }),
  },
  {
    reason: "By design, `addAll` and `putAll` add nothing if one key is out of range; the JDK keeps those before it.",
    applies: ({ expected }, method) => /^(add|put)All$/.test(method) && expected.outcome.includes("IllegalArgument"),
    keep: ({ outcome }) => ({ writes: [], reads: [], outcome, contents: "" }),
  },
  {
    reason: "By design, `listIterator` is one method with a default index, so the usual port of it runs once.",
    applies: ({ calls }) => LISTS.test(String(calls[0][0])),
    keep: withoutArity("listIterator"),
  },
  {
    reason: "By design, `drainTo(c)` does not call `drainTo(c, max)`: an override that passes on only `c` would loop.",
    applies: (_, method) => method === "drainTo",
    keep: (observation) => ({
      ...observation,
      writes: observation.writes.filter((w) => w !== "drainTo(_, 2147483647)"),
    }),
  },
  {
    reason: "`toArray` has one body here: a reversed view asks for a plain array, and fills the target itself.",
    applies: ({ calls }, method) => method === "toArray" && isReversed(calls),
    keep: withoutArity("toArray"),
  },
  {
    reason: "These ask for a size only to choose the length of an array or a table, which does not show in the result.",
    applies: ({ calls }, method) =>
      /^(toArray|sort|clone)$/.test(method) || (method === "putAll" && calls[0][0] === "ConcurrentHashMap"),
    keep: withoutReads(/^(size|mappingCount)\/0$/),
  },
  {
    reason: "A `Hashtable` counts its entries to print them; `new EnumMap(map)` reads a key to learn its class.",
    applies: ({ owner }, method) =>
      (owner === "Hashtable" && method === "toString") || (owner === "EnumMap" && method === "new"),
    keep: withoutReads(/^(size|entrySet|keySet|sequencedKeySet)\/0$/),
  },
  {
    reason: "The clone of an empty map has no entries to ask for.",
    applies: ({ calls }, method) => method === "clone" && calls[0][2].length === 0,
    keep: withoutReads(/^(entrySet|sequencedEntrySet)\/0$/),
  },
  {
    reason: "By design, a reversed `CopyOnWriteArrayList` fills a longer array, and its spliterator binds at once.",
    applies: ({ calls }) =>
      calls[0][0] === "CopyOnWriteArrayList" &&
      isReversed(calls) &&
      calls.some(
        ([, method, args]) =>
          /^(spliterator|stream|parallelStream)$/.test(method) || (method === "toArray" && args.length > 0),
      ),
    keep: (observation) => ({ ...withoutOutcome(observation), reads: [] }),
  },
  {
    reason:
      "An unmodifiable wrapper asks its base for an end or a reversed view; the JDK's works those out from ranges.",
    applies: ({ calls }) =>
      /^unmodifiable(Sequenced|Sorted|Navigable)/.test(calls[1][1]) &&
      /^((first|last|poll\w+)Entry|reversed|sequenced\w+|(get|remove)(First|Last))$/.test(calls[2]?.[1]),
    keep: withoutReads(/./),
  },
  {
    reason: "The spliterator of a sorted map's view takes the order at once; on the JVM a stream asks a moment later.",
    applies: ({ calls }) => calls.some(([target, method]) => method === "spliterator" && target !== 0),
    keep: withoutReads(/^comparator\/0$/),
  },
  {
    reason: "The size of an argument only chooses a capacity, or between two ways whose own calls are compared.",
    applies: ({ calls }) => calls.at(-1)![2].some((argument) => Array.isArray(argument) && argument[0] === "handle"),
    keep: withoutReads(/^(size|mappingCount|isEmpty|peekFirst)\/0$/),
  },
];

export function isSkipped(subject: Case): boolean {
  return SKIPPED.some(({ applies }) => applies(subject, subject.calls.at(-1)![1]));
}

/** Gives the function that cuts an observation of this case down to what is compared. */
export function comparedPart(subject: Case): (observation: Observation) => Observation {
  const lastMethod = subject.calls.at(-1)![1];
  const applying = OMISSIONS.filter(({ applies }) => applies(subject, lastMethod));
  return (observation) => applying.reduce((rest, { keep }) => keep(rest), observation);
}
