/* Runs a block on a draft of some storage, and revokes the draft when the block ends, however it does. */
import { isPromise } from "../../core/checks.js";
import { IllegalStateException } from "../../core/exceptions.js";
import { isKind, Kind } from "../../core/kinds.js";
import { isMap } from "../../java/util/impl/collection/inputs.js";
import type { List as JavaList } from "../../java/util/List.js";
import { MutableCollectionView, MutableSetView } from "./CollectionView.js";
import type { Storage } from "./Facade.js";
import { Lease } from "./Lease.js";
import { MutableListView } from "./ListView.js";
import { MutableMapView } from "./MapView.js";

/**
 * A function that edits a draft, which is both its argument and its `this`, and has finished when it returns. One that
 * returns a promise does not compile.
 * @group Containers
 */
export type Block<Draft, R> = (
  this: Draft,
  draft: Draft,
) => R extends PromiseLike<unknown> ? "for an async block, use java-util-concurrent/kotlin/coroutines" : R;

/**
 * A function, async or not, that edits a draft, which is both its argument and its `this`.
 * @group Containers
 */
export type AsyncBlock<Draft, R> = (this: Draft, draft: Draft) => R | PromiseLike<R>;

function draftOf(storage: Storage, lease: Lease): unknown {
  if (isMap(storage)) return new MutableMapView(storage, lease);
  if (isKind(storage, Kind.List)) return new MutableListView(storage as JavaList<unknown>, lease);
  return isKind(storage, Kind.Set) ? new MutableSetView(storage, lease) : new MutableCollectionView(storage, lease);
}

export function edit<Draft, R>(storage: Storage, block: Block<Draft, R>): R {
  const lease = new Lease();
  const draft = draftOf(storage, lease) as Draft;
  try {
    const result = block.call(draft, draft);
    if (!isPromise(result)) return result as R;
    // The rest of the block will fail on the revoked draft, and nobody holds the promise to hear of it.
    result.then(undefined, () => {});
    throw new IllegalStateException(
      "the block returned a promise, so its changes were dropped; " +
        'async blocks need the containers of "java-util-concurrent/kotlin/coroutines"',
    );
  } finally {
    lease.ended = true;
  }
}

export async function editAsync<Draft, R>(storage: Storage, block: AsyncBlock<Draft, R>): Promise<R> {
  const lease = new Lease();
  const draft = draftOf(storage, lease) as Draft;
  try {
    const result = block.call(draft, draft);
    return isPromise(result) ? await result : result;
  } finally {
    lease.ended = true;
  }
}
