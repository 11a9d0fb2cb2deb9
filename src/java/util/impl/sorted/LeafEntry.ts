import { declareClass } from "../../../../core/classes.js";
import type { BPlusTree } from "../../../../storage/tree/BPlusTree.js";
import type { Node, Place } from "../../../../storage/tree/Node.js";
import { relocate, type TreeCursor } from "../../../../storage/tree/TreeCursor.js";
import { SimpleEntry } from "../../SimpleEntry.js";

/** An entry that reads and writes the list for as long as its key is there. */
export class LeafEntry<K, V> extends SimpleEntry<K, V> {
  static {
    declareClass(this, "Entry");
  }

  private readonly $list: BPlusTree<K, V>;
  private readonly $leaf: Node<K, V>;
  private readonly $index: number;

  constructor({ list, leaf, index, key, value }: TreeCursor<K, V>) {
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
