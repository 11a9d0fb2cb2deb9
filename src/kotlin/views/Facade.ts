/*
 * Everything on the Kotlin side is a facade: it stands for one Java collection or map, which it asks for on every call.
 *
 *   a container   stands for what was published last
 *   a view        stands for the collection it was made on; so a container's views are snapshots
 *   a draft       is a view with mutators and a lease, and throws once the lease has ended
 *
 * These are all the hooks of a facade:
 *
 *   $contents()   the Java collection, which the caller may keep. The Java side calls it too, to see through a facade
 *   $direct()     what serves one call on one element or key. It is cheaper: `$contents()` makes a container copy at
 *                 its next write, and a draft copy at once
 *   $javaView()   a Java collection for `Collections`, which refuses whatever the facade refuses
 *   $views        makes further views
 *
 * The read methods of the views use nothing else, so the public classes borrow them, and need no parent.
 */
import { INSPECT, type Inspect, inspectAs, type InspectOptions } from "../../core/inspect.js";
import { unwrap } from "../../core/unwrap.js";
import { isMap } from "../../java/util/impl/collection/inputs.js";
import type { Contents } from "../collections/Contents.js";
import { readOnlyJavaView } from "./javaViews.js";
import type { Sized, Storage } from "./storage.js";

/** The methods that every facade has. */
export abstract class Facade<T> implements Contents<T> {
  abstract $contents(): Storage;

  $direct(): Sized {
    return this.$contents();
  }

  $javaView(): Storage {
    return readOnlyJavaView(() => this.$contents());
  }

  get size(): number {
    return this.$direct().size();
  }

  isEmpty(): boolean {
    return this.$direct().isEmpty();
  }

  [Symbol.iterator](): IterableIterator<T> {
    return this.$contents()[Symbol.iterator]() as IterableIterator<T>;
  }

  toJSON(): T[] {
    return this.$contents().toJSON() as T[];
  }

  equals(other: unknown): boolean {
    return this.$contents().equals(unwrap(other));
  }

  hashCode(): number {
    return this.$contents().hashCode();
  }

  toString(): string {
    return this.$contents().toString();
  }

  [INSPECT](depth: number | null, options: InspectOptions, inspect?: Inspect): string {
    const contents = this.$contents();
    return inspectAs(this, () => (isMap(contents) ? new Map(contents) : contents.toArray()), depth, options, inspect);
  }
}
