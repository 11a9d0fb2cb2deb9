import { declareClass } from "../../../../core/classes.js";
import type { Entry } from "../../Entry.js";
import type { Map } from "../../Map.js";
import { SetView } from "./SetView.js";

/** The mappings of a map. It searches through its iterator, so a map with a quicker way overrides `contains` and `remove`. */
export class EntrySet<K, V, M extends Map<K, V> = Map<K, V>> extends SetView<Entry<K, V>, M> {
  static {
    declareClass(this, "EntrySet");
  }
}
