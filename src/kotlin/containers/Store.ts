/*
 * The state of a copy-on-write container: all of it but how its writers take turns. A write is `beginWrite`, an edit,
 * and `commit`.
 *
 * Invariant: storage that `snapshot()` has handed out is never changed again, so views may hold it for as long as they
 * like. Until then a commit may change it in place, as the Java side's `SharedArray` does. Only the ready-made
 * containers do so: a user's copier is called at every write.
 */
import { requireFunction, requireNonNull } from "../../core/checks.js";
import { IllegalArgumentException, UnsupportedOperationException } from "../../core/exceptions.js";
import { defineHidden } from "../../core/hidden.js";
import { isKind, Kind } from "../../core/kinds.js";
import { describe } from "../../core/text.js";
import { unwrap } from "../../core/unwrap.js";
import { elementsOf, isCollection, isIterable, isMap } from "../../java/util/impl/collection/inputs.js";
import { draftClassFor, type Workpiece } from "../views/drafts.js";
import { FOR_EVER } from "../views/Lease.js";
import type { Storage } from "../views/storage.js";
import { draftClassWithMethodsOf } from "../views/storageMethods.js";
import { View } from "../views/View.js";
import { views } from "../views/factory.js";
import type { Copier } from "./copiers.js";
import { leaveAccessOrder } from "./TableChanges.js";

/** The Java interface that a container's storage must have; null for any collection or map. */
export type StorageKind = "List" | "Set" | "Map" | null;

const KINDS = { List: Kind.List, Set: Kind.Set, Map: Kind.Map };

function isStorage(value: unknown): value is Storage {
  return isCollection(value) || isMap(value);
}

export class Store<T> {
  frozen = false;
  /** Whether a synchronous write is under way. */
  writing = false;
  /** The storage that this store's copier made last, or until then, the store that this one reads through to. */
  private current: Storage | Store<unknown>;
  /** Whether `snapshot()` has handed out the current storage. */
  private shared = false;
  /** Gives the store itself, also when it is called on a Proxy of it, such as Vue's. */
  private readonly unproxied = (): Store<T> => this;

  constructor(
    initialData: Iterable<T>,
    private readonly copier: Copier<T>,
    private readonly kind: StorageKind,
  ) {
    if (!isIterable(requireNonNull(initialData, "initialData"))) {
      const hint = typeof initialData === "object" ? "; for a plain object, pass Object.entries(object)" : "";
      throw new IllegalArgumentException(`${describe(initialData)} is neither a collection nor a map${hint}`);
    }
    requireFunction(copier, "the copier");
    const source = (initialData as { $store?: unknown }).$store;
    if (source instanceof Store && (kind === null || kind === source.kind)) {
      this.current = source.frozen && source.current instanceof Store ? source.current : source;
    } else {
      this.current = leaveAccessOrder(this.copyOf(unwrap(initialData) as Iterable<unknown>));
    }
  }

  /** The published storage, for a call that keeps no hold of it. */
  peek(): Storage {
    return this.owner().current as Storage;
  }

  /** The published storage, which will now stay as it is. */
  snapshot(): Storage {
    const owner = this.owner();
    owner.shared = true;
    return owner.current as Storage;
  }

  beginWrite(container: object): Workpiece {
    if (this.frozen) throw new UnsupportedOperationException(`this ${container.constructor.name} is frozen`);
    // A copy that was read through a Proxy would hold proxies of the elements.
    const store = this.unproxied();
    const { current, copier } = store;
    if (copier.changesTo === undefined) {
      const copy = store.copyOf(store.snapshot());
      return { storage: copy, changes: undefined, Draft: draftClassWithMethodsOf(copy) };
    }
    const changes = current instanceof Store ? undefined : copier.changesTo(current);
    const storage = changes?.published ?? store.copyOf(store.snapshot());
    return { storage, changes, Draft: draftClassFor(storage) };
  }

  commit({ storage, changes }: Workpiece, freeze: boolean): void {
    // The observers of a Proxy must see the write as one assignment.
    const inPlace = !this.shared && this.unproxied() === this;
    const next = changes === undefined ? leaveAccessOrder(storage) : inPlace ? changes.commitInPlace() : changes.copy();
    this.shared = false;
    this.frozen = freeze;
    // This comes last, since an observer may take a snapshot at the assignment.
    this.current = next;
  }

  /** The store whose storage this one shows. */
  private owner(): Store<unknown> {
    let store = this as Store<unknown>;
    while (store.current instanceof Store) store = store.current;
    return store;
  }

  /** The copier never gets hold of anything through which it could change `data`. */
  private copyOf(data: Iterable<unknown>): Storage {
    const { copier, kind } = this;
    const copy = copier(
      isStorage(data) ? new View<T, Storage>(views, data, FOR_EVER) : elementsOf(data as Iterable<T>),
    );
    if (copy !== data && isStorage(copy) && (kind === null || isKind(copy, KINDS[kind]))) return copy;
    throw new IllegalArgumentException(
      `the copier must return a new Java ${kind ?? "collection or map"}, but returned ${describe(copy)}`,
    );
  }
}

/** The contents as a built-in collection, which deep comparison takes for equal just when the contents are. */
function builtInContents(this: { $store: Store<unknown> }): unknown {
  const storage = this.$store.snapshot();
  if (isMap(storage)) return new Map(storage);
  return isKind(storage, Kind.Set) ? new Set(storage) : storage.toArray();
}

/** Gives a container its store. Deep comparison sees the contents in its place, and so not how they came about. */
export function attachStore<T>(container: object, store: Store<T>): void {
  defineHidden(container, "$store", store);
  Object.defineProperty(container, "$elements", { get: builtInContents, enumerable: true, configurable: true });
}
