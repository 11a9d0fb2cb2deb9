import { borrowMethods, declareClass } from "../../../../core/classes.js";
import { identityHash } from "../../../../core/identity.js";
import { AbstractCollection } from "../../AbstractCollection.js";
import type { Iterator } from "../../Iterator.js";
import type { Map } from "../../Map.js";
import { linearMembership, type Membership } from "../collection/membership.js";
import { SetView } from "./SetView.js";
import type { Traversal } from "./Traversal.js";

export interface Values<V, M> {
  iterator(): Iterator<V>;
  size(): number;
}

/** The values of a map. They are no set, so the class borrows what it has in common with the other two views. */
export class Values<V, M extends Map<unknown, V> = Map<unknown, V>> extends AbstractCollection<V> {
  static {
    declareClass(this, "Values");
    borrowMethods(this, SetView);
  }

  constructor(
    readonly $map: M,
    readonly $traversal: Traversal<V>,
  ) {
    super();
  }

  override contains(o: unknown): boolean {
    return this.$map.containsValue(o);
  }

  /** The JVM hands out one such view a map, and compares by identity. */
  override equals(o: unknown): boolean {
    return o instanceof Values && o.$map === this.$map;
  }

  override hashCode(): number {
    return identityHash(this.$map);
  }

  override $membership(): Membership {
    return linearMembership(this, Values.prototype);
  }
}
