import { failEmpty } from "../../../core/checks.js";
import type { Entry } from "../../../java/util/Entry.js";
import { SimpleImmutableEntry } from "../../../java/util/SimpleImmutableEntry.js";
import { checkWritable } from "../../memory/computing.js";
import { valueOf } from "../../memory/items.js";
import { Fetch, type Mapping } from "../../storage/tree/SharedTree.js";
import { rangeOf, searchKeyOf, type SharedTreeBacked } from "./SharedTreeBacked.js";

export interface SharedNavigationMethods<K, V> extends SharedTreeBacked<K, V> {}

/**
 * The navigation of the shared sorted map and its views, for it to borrow. `NavigableMapMethods` finds a place and then
 * reads or removes there. Here each call has to be one step of the tree, or another worker could come in between.
 */
export class SharedNavigationMethods<K, V> {
  isEmpty(): boolean {
    return end(this, false, Fetch.Key) === null;
  }

  firstKey(): K {
    return (end(this, false, Fetch.Key) ?? failEmpty(this)).key as K;
  }

  lastKey(): K {
    return (end(this, true, Fetch.Key) ?? failEmpty(this)).key as K;
  }

  firstEntry(): Entry<K, V> | null {
    return entryOf(this, end(this, false, Fetch.Copy));
  }

  lastEntry(): Entry<K, V> | null {
    return entryOf(this, end(this, true, Fetch.Copy));
  }

  pollFirstEntry(): Entry<K, V> | null {
    checkWritable();
    return entryOf(this, end(this, false, Fetch.Take));
  }

  pollLastEntry(): Entry<K, V> | null {
    checkWritable();
    return entryOf(this, end(this, true, Fetch.Take));
  }

  lowerKey(key: K): K | null {
    return keyIn(near(this, key, true, false, Fetch.Key));
  }

  floorKey(key: K): K | null {
    return keyIn(near(this, key, true, true, Fetch.Key));
  }

  ceilingKey(key: K): K | null {
    return keyIn(near(this, key, false, true, Fetch.Key));
  }

  higherKey(key: K): K | null {
    return keyIn(near(this, key, false, false, Fetch.Key));
  }

  lowerEntry(key: K): Entry<K, V> | null {
    return entryOf(this, near(this, key, true, false, Fetch.Copy));
  }

  floorEntry(key: K): Entry<K, V> | null {
    return entryOf(this, near(this, key, true, true, Fetch.Copy));
  }

  ceilingEntry(key: K): Entry<K, V> | null {
    return entryOf(this, near(this, key, false, true, Fetch.Copy));
  }

  higherEntry(key: K): Entry<K, V> | null {
    return entryOf(this, near(this, key, false, false, Fetch.Copy));
  }
}

/** The last or the first mapping, in the map's direction. */
function end<K>(map: SharedTreeBacked<K, unknown>, last: boolean, fetch: Fetch): Mapping | null {
  const range = rangeOf(map);
  const down = last !== map.$span.descending;
  return map.$tree.nearest(down ? range.high : range.low, down, range, fetch);
}

/** The nearest mapping before or after `key`, in the map's direction. */
function near<K>(
  map: SharedTreeBacked<K, unknown>,
  key: K,
  before: boolean,
  inclusive: boolean,
  fetch: Fetch,
): Mapping | null {
  const start = { key: searchKeyOf(key), inclusive };
  const range = rangeOf(map);
  const down = before !== map.$span.descending;
  return range.isBeyond(map.$tree, start.key, down)
    ? end(map, before, fetch)
    : map.$tree.nearest(start, down, range, fetch);
}

function keyIn<K>(mapping: Mapping | null): K | null {
  return mapping === null ? null : (mapping.key as K);
}

function entryOf<K, V>({ $tree }: SharedTreeBacked<K, V>, mapping: Mapping | null): Entry<K, V> | null {
  return mapping && new SimpleImmutableEntry(mapping.key as K, valueOf<V>(mapping.value, $tree.region.codec));
}
