import { SimpleEntry } from "../../java/util/SimpleEntry.js";
import { declareClass } from "../kinds.js";
import type { Node, Place } from "./Node.js";
import type { SkipList } from "./SkipList.js";
import { relocate, type SkipListCursor } from "./SkipListCursor.js";

/** An entry that reads and writes the list for as long as its key is there. */
export class LeafEntry<K, V> extends SimpleEntry<K, V> {
  static {
    declareClass(this, "Entry");
  }

  private readonly $list: SkipList<K, V>;
  private readonly $leaf: Node<K, V>;
  private readonly $index: number;

  constructor({ list, leaf, index, key, value }: SkipListCursor<K, V>) {
    super(key, value);
    this.$list = list;
    this.$leaf = leaf;
    this.$index = index;
  }

  private $place(): Place<K, V> {
    return relocate(this.$list, this.$leaf, this.$index, this.$key);
  }

  override getValue(): V {
    const place = this.$place();
    if (place.found) this.$value = place.value;
    return this.$value;
  }

  override setValue(value: V): V {
    const old = super.setValue(value);
    const place = this.$place();
    if (place.found) this.$list.setValue(place, this.$value);
    return old;
  }
}
