// All that the replay of overrides leaves out, each with its reason.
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
];

const OMISSIONS: Omission[] = [
  {
    reason: "An identity hash code differs from run to run on the JVM.",
    applies: ({ expected }) => expected.outcome === "an identity hash",
    keep: withoutOutcome,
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
    keep: (observation) => ({
      ...observation,
      reads: [...new Set(observation.reads.map((read) => read.replace(/(listIterator)\/\d/, "$1")))],
    }),
  },
  {
    reason: "The size of an argument only chooses a capacity, or between two ways whose own calls are compared.",
    applies: ({ calls }) => calls.at(-1)![2].some((argument) => Array.isArray(argument) && argument[0] === "handle"),
    keep: withoutReads(/^(size|isEmpty)\/0$/),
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
