import { declareClass } from "../../../../core/classes.js";
import type { Map } from "../../Map.js";
import { SetView } from "./SetView.js";

/** The keys of a map. It removes through its iterator, so a map with a quicker way overrides `remove`. */
export class KeySet<K, M extends Map<K, unknown> = Map<K, unknown>> extends SetView<K, M> {
  static {
    declareClass(this, "KeySet");
  }

  override contains(o: unknown): boolean {
    return this.$map.containsKey(o);
  }
}
