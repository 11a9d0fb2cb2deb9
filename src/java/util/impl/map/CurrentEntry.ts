import { IllegalStateException } from "../../../../core/exceptions.js";
import { identityHash } from "../../../../core/identity.js";
import { EntryMethods } from "./EntryMethods.js";

/** What such an entry reads and writes. */
export interface ValueStore<K, V> {
  /** Undefined for an absent key. */
  get(key: K): V | undefined;
  put(key: K, value: V): unknown;
}

/**
 * An entry of an `EnumMap` or an `IdentityHashMap`. It has no value of its own, but looks its key up. As on the JVM, it
 * is of no more use once its iterator has removed it.
 */
export class CurrentEntry<K, V> extends EntryMethods<K, V> {
  isRemoved = false;

  constructor(
    private readonly store: ValueStore<K, V>,
    private readonly key: K,
  ) {
    super();
  }

  getKey(): K {
    if (this.isRemoved) throw new IllegalStateException("the entry was removed by its iterator");
    return this.key;
  }

  getValue(): V {
    return this.store.get(this.getKey()) ?? (null as V);
  }

  setValue(value: V): V {
    const old = this.store.get(this.getKey());
    if (old !== undefined) this.store.put(this.key, value ?? (null as V));
    return old ?? (null as V);
  }

  override equals(o: unknown): boolean {
    return this.isRemoved ? o === this : super.equals(o);
  }

  override hashCode(): number {
    return this.isRemoved ? identityHash(this) : super.hashCode();
  }

  override toString(): string {
    return this.isRemoved ? "(removed entry)" : super.toString();
  }
}
