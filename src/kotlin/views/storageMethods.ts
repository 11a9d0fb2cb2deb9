/* The draft of a user's own storage: a Kotlin draft that also has the members of that storage's class. */
import { declareClass } from "../../core/classes.js";
import { isKind, Kind } from "../../core/kinds.js";
import type { Queue } from "../../java/util/Queue.js";
import type { MutableCollection } from "../collections/Collection.js";
import { type DraftClass, draftClassFor } from "./drafts.js";
import type { Facade } from "./Facade.js";
import type { Storage } from "./storage.js";

/** By the prototype of the storage. */
const draftClasses = /* @__PURE__ */ new WeakMap<object, DraftClass>();

/** Where both have a name, Kotlin's meaning stays: `size` is a property, and `remove(1)` takes no index. */
export function draftClassWithMethodsOf(storage: Storage): DraftClass {
  const prototype: object = Object.getPrototypeOf(storage);
  let Draft = draftClasses.get(prototype);
  if (Draft === undefined) draftClasses.set(prototype, (Draft = extendDraftClass(storage)));
  return Draft;
}

function extendDraftClass(storage: Storage): DraftClass {
  const KotlinDraft = draftClassFor(storage);
  class Draft extends KotlinDraft {}
  declareClass(Draft, KotlinDraft.name);
  for (let owner: object | null = storage; owner !== null; owner = Object.getPrototypeOf(owner)) {
    for (const name of Object.getOwnPropertyNames(owner)) {
      if (!name.startsWith("$") && !(name in Draft.prototype)) passOn(Draft.prototype, name);
    }
  }
  if (isKind(storage, Kind.Queue)) addRemovalOfHead(Draft.prototype, KotlinDraft.prototype);
  return Draft;
}

function passOn(draft: object, name: string): void {
  Object.defineProperty(draft, name, {
    get(this: Facade<unknown>) {
      return Reflect.get(this.$javaView(), name);
    },
    set(this: Facade<unknown>, value) {
      Reflect.set(this.$javaView(), name, value);
    },
  });
}

/** A queue's `remove()` shares its name with Kotlin's `remove(element)`. */
function addRemovalOfHead(draft: object, parent: MutableCollection<unknown>): void {
  Object.defineProperty(draft, "remove", {
    value(this: Facade<unknown>, ...args: unknown[]) {
      return args.length === 0 ? (this.$contents() as Queue<unknown>).remove() : parent.remove.call(this, args[0]);
    },
  });
}
