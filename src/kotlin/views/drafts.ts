/* Runs a block on a draft, and revokes the draft when the block ends, however it does. */
import { isPromise } from "../../core/checks.js";
import { IllegalStateException } from "../../core/exceptions.js";
import { isKind, Kind } from "../../core/kinds.js";
import { MutableCollectionView, MutableSetView } from "./CollectionView.js";
import { Lease } from "./Lease.js";
import { MutableListView } from "./ListView.js";
import { MutableMapView } from "./MapView.js";
import type { Changes, Storage } from "./storage.js";
import type { Views } from "./View.js";
import { views } from "./factory.js";

/** What a write edits: a copy that is all its own, or else `changes` to the published `storage`. */
export interface Workpiece {
  readonly storage: Storage;
  readonly changes?: Changes;
  readonly Draft: DraftClass;
}

export type DraftClass = new (views: Views, storage: Storage, lease: Lease, changes?: Changes) => object;

/** A block as it is at run time. The public signatures see to it that `Draft` is the type of the draft. */
type AnyBlock<Draft> = (this: Draft, draft: Draft) => unknown;

/** The class of the Kotlin draft for this kind of storage. */
export function draftClassFor(storage: Storage): DraftClass {
  if (isKind(storage, Kind.Map)) return MutableMapView as DraftClass;
  if (isKind(storage, Kind.List)) return MutableListView as DraftClass;
  return (isKind(storage, Kind.Set) ? MutableSetView : MutableCollectionView) as DraftClass;
}

function start<Draft>({ Draft, storage, changes }: Workpiece, lease: Lease, block: AnyBlock<Draft>): unknown {
  const draft = new Draft(views, storage, lease, changes) as Draft;
  return block.call(draft, draft);
}

export function edit<Draft>(workpiece: Workpiece, block: AnyBlock<Draft>): unknown {
  const lease = new Lease(true);
  try {
    const result = start(workpiece, lease, block);
    if (!isPromise(result)) return result;
    // The rest of the block will fail on the revoked draft, and nobody holds the promise to hear of it.
    result.then(undefined, () => {});
    throw new IllegalStateException(
      "the block returned a promise, so its changes were dropped; " +
        'async blocks need the containers of "java-util-concurrent/kotlin/coroutines", ' +
        "and a block whose last call returns a stored promise needs braces",
    );
  } finally {
    lease.ended = true;
  }
}

export async function editAsync<Draft>(workpiece: Workpiece, block: AnyBlock<Draft>): Promise<unknown> {
  const lease = new Lease(true);
  try {
    const result = start(workpiece, lease, block);
    return isPromise(result) ? await result : result;
  } finally {
    lease.ended = true;
  }
}
