/* The views of the shared sorted map: the skip list's, but they compare what is stored, and take an end in one step. */
import { failEmpty } from "../../../core/checks.js";
import { borrowMethods, declareClass } from "../../../core/classes.js";
import { SkipListEntries, SkipListKeys, SkipListValues } from "../../../java/util/concurrent/impl/skipListViews.js";
import type { NavigableSet } from "../../../java/util/NavigableSet.js";
import { StoredEntriesMethods, StoredValuesMethods } from "../storedViews.js";

export interface AtomicEndMethods<E> extends NavigableSet<E> {}

/**
 * For the shared sorted sets to borrow. The usual methods ask `isEmpty` first, and another worker could come between.
 */
export class AtomicEndMethods<E> {
  removeFirst(): E {
    return this.pollFirst() ?? failEmpty(this);
  }

  removeLast(): E {
    return this.pollLast() ?? failEmpty(this);
  }
}

export class SharedTreeKeys<K> extends SkipListKeys<K> {
  static {
    declareClass(this, "KeySet");
    borrowMethods(this, AtomicEndMethods);
  }
}

export class SharedTreeValues<K, V> extends SkipListValues<K, V> {
  static {
    declareClass(this, "Values");
    borrowMethods(this, StoredValuesMethods);
  }
}

export class SharedTreeEntries<K, V> extends SkipListEntries<K, V> {
  static {
    declareClass(this, "EntrySet");
    borrowMethods(this, StoredEntriesMethods);
  }
}
