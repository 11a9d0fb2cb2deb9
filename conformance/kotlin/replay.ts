// Makes the recorded calls on every kind of facade, and compares the outcomes with Kotlin's.
import { ArrayList, LinkedHashMap, LinkedHashSet, LinkedList } from "../../src/index.js";
import * as coroutines from "../../src/kotlin/coroutines/index.js";
import * as kotlin from "../../src/kotlin/index.js";
import type { Call, Group } from "./calls.js";
import { titleOf } from "./program.js";
import type { Recording } from "./record.js";

/** Makes a facade of the items, and gives it to `use`. It gives undefined if it cannot hold them in their order. */
type Receiver = (items: never[], use: (facade: unknown) => string) => string | undefined;

const linkedSet = (items: never[]) => new kotlin.CopyOnWriteSet(items, (data) => new LinkedHashSet(data));
const isAscending = (items: number[]) => items.every((n, i) => typeof n === "number" && (i === 0 || items[i - 1] < n));

const LIST_DRAFTS: Record<string, Receiver> = {
  "a draft": (items, use) => new kotlin.CopyOnWriteArrayList(items).write(use),
  "a draft with changes": (items, use) => new kotlin.CopyOnWriteArrayList().write((d) => (d.addAll(items), use(d))),
  "a draft of other storage": (items, use) => new kotlin.CopyOnWriteList(items, (d) => new ArrayList(d)).write(use),
  "a mutable copy": (items, use) => use(new kotlin.CopyOnWriteArrayList(items).toMutableList()),
};

const MAP_DRAFTS: Record<string, Receiver> = {
  "a draft": (items, use) => new kotlin.CopyOnWriteLinkedHashMap(items).write(use),
  "a draft of other storage": (items, use) => new kotlin.CopyOnWriteMap(items, (d) => new LinkedHashMap(d)).write(use),
  "a mutable copy": (items, use) => use(new kotlin.CopyOnWriteLinkedHashMap(items).toMutableMap()),
};

const RECEIVERS: Record<Group["kinds"][number], Record<string, Receiver>> = {
  List: {
    "a container": (items, use) => use(new kotlin.CopyOnWriteArrayList(items)),
    "an awaitable container": (items, use) => use(new coroutines.CopyOnWriteList(items, (d) => new LinkedList(d))),
    "a view": (items, use) => use(kotlin.subListFrom([0, ...items], 1)),
    ...LIST_DRAFTS,
  },
  Set: {
    "a container": (items, use) => use(linkedSet(items)),
    "an awaitable container": (items, use) => use(new coroutines.CopyOnWriteSet(items, (d) => new LinkedHashSet(d))),
    "a draft": (items, use) => linkedSet(items).write(use),
    "a map's keys": (items, use) => use(new kotlin.CopyOnWriteLinkedHashMap(items.map((key) => [key, 0])).keys),
    "a ListAsSortedSet": (items, use) => (isAscending(items) ? use(kotlin.assertIsSortedSet(items)) : undefined),
  },
  Map: {
    "a container": (items, use) => use(new kotlin.CopyOnWriteLinkedHashMap(items)),
    "an awaitable container": (items, use) => use(new coroutines.CopyOnWriteLinkedHashMap(items)),
    "a copy": (items, use) => use(new kotlin.CopyOnWriteLinkedHashMap(items).toMap()),
    ...MAP_DRAFTS,
  },
  MutableList: LIST_DRAFTS,
  MutableMap: MAP_DRAFTS,
};

/** As Kotlin prints it. An array is a `Pair`. */
function textOf(value: unknown): string {
  if (value === undefined) return "kotlin.Unit";
  return Array.isArray(value) ? `(${value.map(textOf).join(", ")})` : String(value);
}

function outcomeOf([, call]: Call<never>, facade: unknown, isMutable: boolean): string {
  const log: string[] = [];
  let outcome: string;
  try {
    outcome = textOf(call(facade as never, (value) => (log.push(textOf(value)), value)));
  } catch (error) {
    outcome = `throws ${(error as Error).constructor.name}`;
  }
  return outcome + (log.length > 0 ? `; saw [${log.join(", ")}]` : "") + (isMutable ? `; left ${facade}` : "");
}

/** How many outcomes of a group are Kotlin's, and a line for each that is not. */
export function replay(group: Group, recording: Recording): { passed: number; mismatches: string[] } {
  let passed = 0;
  const mismatches: string[] = [];
  for (const kind of group.kinds) {
    for (const call of group.calls) {
      const title = titleOf(group, kind, call[0]);
      group.contents.forEach((items, i) => {
        const expected = recording[title]?.[i] ?? "nothing recorded";
        for (const [name, receiver] of Object.entries(RECEIVERS[kind])) {
          const actual = receiver(items as never[], (facade) => outcomeOf(call, facade, kind.startsWith("Mutable")));
          if (actual === expected) passed++;
          else if (actual !== undefined)
            mismatches.push(`${title} on ${name} of [${items}]: ${actual}, not ${expected}`);
        }
      });
    }
  }
  return { passed, mismatches };
}
