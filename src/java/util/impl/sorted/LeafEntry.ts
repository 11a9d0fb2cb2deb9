import { borrowMethods, declareClass } from "../../../../core/classes.js";
import type { BPlusTree } from "../../../../storage/tree/BPlusTree.js";
import type { Node } from "../../../../storage/tree/Node.js";
import { relocate } from "../../../../storage/tree/TreeCursor.js";
import type { Entry } from "../../Entry.js";
import { EntryMethods } from "../map/EntryMethods.js";

export interface LeafEntry<K, V> extends Entry<K, V> {}

/** An entry that reads and writes a tree for as long as its key is there. */
export class LeafEntry<K, V> {
  static {
    declareClass(this, "Entry");
    borrowMethods(this, EntryMethods);
  }

  private readonly $key: K;
  private $value: V;
  /** While the tree has this version, the key is certainly still in its place. */
  private readonly $version: number;

  constructor(
    private readonly $tree: BPlusTree<K, V>,
    private readonly $leaf: Node<K, V>,
    private readonly $index: number,
  ) {
    this.$key = $leaf.keys[$index];
    this.$value = $leaf.items[$index];
    this.$version = $tree.version;
  }

  getKey(): K {
    return this.$key;
  }

  getValue(): V {
    if (this.$tree.version === this.$version) return (this.$value = this.$leaf.items[this.$index]);
    const place = relocate(this.$tree, this.$leaf, this.$index, this.$key);
    if (place.found) this.$value = place.value;
    return this.$value;
  }

  setValue(value: V): V {
    const place = relocate(this.$tree, this.$leaf, this.$index, this.$key);
    const old = place.found ? place.value : this.$value;
    this.$value = value ?? (null as V);
    if (place.found) this.$tree.setValue(place, this.$value);
    return old;
  }
}
