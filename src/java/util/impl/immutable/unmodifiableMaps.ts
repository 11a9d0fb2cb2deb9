/* The read-only views of maps, built as those of collections are. */
import { unsupported } from "../../../../core/checks.js";
import { declareClass } from "../../../../core/classes.js";
import { Kind } from "../../../../core/kinds.js";
import { AbstractMap } from "../../AbstractMap.js";
import type { Entry } from "../../Entry.js";
import type { Set } from "../../Set.js";
import { EntryBase } from "../map/EntryBase.js";
import { forward } from "./forwarding.js";
import { refuse } from "./refuse.js";
import {
  UnmodifiableCollection,
  UnmodifiableNavigableSet,
  UnmodifiableSequencedCollection,
  UnmodifiableSequencedSet,
  UnmodifiableSet,
} from "./unmodifiableCollections.js";

type Base = AbstractMap<unknown, unknown>;
type AnyEntry = Entry<unknown, unknown>;

/** The methods that change a map depending on what it holds. */
export const CONDITIONAL_WRITES = "putIfAbsent replace computeIfAbsent computeIfPresent compute merge";

/** Shows later changes to the value if the entry beneath does. */
class UnmodifiableEntry extends EntryBase<unknown, unknown> {
  static {
    declareClass(this, "UnmodifiableEntry");
  }

  constructor(private readonly $entry: AnyEntry) {
    super($entry);
  }

  override getValue(): unknown {
    return this.$entry.getValue();
  }

  setValue(): never {
    return unsupported(this, "setValue");
  }
}

/** Java hands out one view object, which so equals itself. Here each call makes a new one. */
export class UnmodifiableValues extends UnmodifiableCollection {
  static {
    declareClass(this, "UnmodifiableCollection");
    forward(this, "hashCode");
  }

  override equals(o: unknown): boolean {
    return o instanceof UnmodifiableValues && this.$base.equals(o.$base);
  }
}

function guardEntry(entry: unknown): unknown {
  return entry && new UnmodifiableEntry(entry as AnyEntry);
}

function sameWrapper(view: Base, owner: UnmodifiableMap): UnmodifiableMap {
  return new (owner.constructor as typeof UnmodifiableMap)(view);
}

export class UnmodifiableMap extends AbstractMap<unknown, unknown> {
  static {
    declareClass(this, "UnmodifiableMap");
    forward(this, "size isEmpty containsKey containsValue get getOrDefault forEach equals hashCode toString");
    forward(this, "$version $characteristics $lookup");
    forward(this, "keySet", (keys) => new UnmodifiableSet(keys));
    forward(this, "values", (values) => new UnmodifiableValues(values));
    refuse(this, `put putAll remove replaceAll clear ${CONDITIONAL_WRITES}`);
  }

  constructor(readonly $base: Base) {
    super();
  }

  entrySet(): Set<AnyEntry> {
    return new UnmodifiableSet(this.$base.entrySet() as never, guardEntry) as Set<AnyEntry>;
  }

  override [Symbol.iterator](): IterableIterator<[unknown, unknown]> {
    return this.$base[Symbol.iterator]();
  }
}

export class UnmodifiableSequencedMap extends UnmodifiableMap {
  static {
    declareClass(this, "UnmodifiableSequencedMap", Kind.SequencedMap);
    forward(this, "firstEntry lastEntry", guardEntry);
    forward(this, "reversed", sameWrapper);
    forward(this, "sequencedKeySet", (keys) => new UnmodifiableSequencedSet(keys));
    forward(this, "sequencedValues", (values) => new UnmodifiableSequencedCollection(values));
    forward(this, "sequencedEntrySet", (entries) => new UnmodifiableSequencedSet(entries, guardEntry));
    refuse(this, "putFirst putLast pollFirstEntry pollLastEntry");
  }
}

export class UnmodifiableSortedMap extends UnmodifiableSequencedMap {
  static {
    declareClass(this, "UnmodifiableSortedMap", Kind.SortedMap);
    forward(this, "comparator firstKey lastKey");
    forward(this, "subMap headMap tailMap", sameWrapper);
  }
}

export class UnmodifiableNavigableMap extends UnmodifiableSortedMap {
  static {
    declareClass(this, "UnmodifiableNavigableMap", Kind.NavigableMap);
    forward(this, "lowerKey floorKey ceilingKey higherKey");
    forward(this, "lowerEntry floorEntry ceilingEntry higherEntry", guardEntry);
    forward(this, "navigableKeySet descendingKeySet", (keys) => new UnmodifiableNavigableSet(keys));
    forward(this, "descendingMap", sameWrapper);
  }
}
