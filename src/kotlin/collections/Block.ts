import type { Collection as JavaCollection } from "../../java/util/Collection.js";
import type { List as JavaList } from "../../java/util/List.js";
import type { Map as JavaMap } from "../../java/util/Map.js";
import type { MutableList } from "./List.js";
import type { MutableMap } from "./Map.js";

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
 * A {@link Block} in generic code, where the compiler cannot rule out that the result is a promise. It is refused only
 * if its result is known to be one: `Then` is inferred as the `then` method of that result, and otherwise stays `never`.
 * @group Containers
 */
export type GenericBlock<Draft, R, Then> = ((this: Draft, draft: Draft) => R | Record<"then", Then>) &
  ([Then] extends [never] ? unknown : "for an async block, use java-util-concurrent/kotlin/coroutines");

/**
 * A function, async or not, that edits a draft, which is both its argument and its `this`.
 * @group Containers
 */
export type AsyncBlock<Draft, R> = (this: Draft, draft: Draft) => R | PromiseLike<R>;

/**
 * The draft of a container whose copier returns a `Storage`: the Kotlin type `Draft`, and the other members of
 * `Storage`, such as `pollFirst` or `firstKey`. Where both have a name it has Kotlin's meaning, so `size` is a property.
 * @group Containers
 */
export type DraftOf<Draft, Storage> = Draft &
  (unknown extends Storage ? unknown : Omit<Storage, keyof Draft>) &
  (Storage extends Record<"element", () => infer E> ? Record<"remove", () => E> : unknown);

/**
 * What the copier of a container of `T` must return, for its draft to be a `Draft`.
 * @group Containers
 */
export type StorageFor<T, Draft> =
  Draft extends MutableMap<infer K, infer V>
    ? JavaMap<K, V>
    : Draft extends MutableList<infer E>
      ? JavaList<E>
      : JavaCollection<T>;
