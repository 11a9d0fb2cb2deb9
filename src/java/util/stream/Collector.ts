import type { Set } from "../Set.js";
import { collectorOf } from "./impl/BuiltCollector.js";
import { isCollector } from "./impl/Recipe.js";

/** Taken from methods, whose parameters TypeScript compares both ways: so `unknown` can stand for Java's `?`. */
interface Steps<T, A, R> {
  accumulate(container: A, element: T): unknown;
  combine(left: A, right: A): A;
  finish(container: A): R;
}

/**
 * A recipe for `Stream.collect`: elements `T` go into a container `A`, which is finished into a result `R`. Write
 * `unknown` where Java has `?`. Make one with `Collector.of` or {@link Collectors}, or implement these five methods.
 *
 * @example
 * ```ts
 * const toArray = Collector.of((): string[] => [], (all, word: string) => all.push(word), (a, b) => a.concat(b));
 * Stream.of("a", "b").collect(toArray).join("+"); // "a+b"
 * ```
 * @group java.util.stream
 */
export interface Collector<T, A, R> {
  /** The function that makes an empty container. */
  supplier(): () => A;
  /** The function that puts an element into a container. */
  accumulator(): Steps<T, A, R>["accumulate"];
  /** The function that joins two containers. A stream never needs it. */
  combiner(): Steps<T, A, R>["combine"];
  /** The function that turns the container into the result. It is skipped for `IDENTITY_FINISH`. */
  finisher(): Steps<T, A, R>["finish"];
  /** What holds for this collector. */
  characteristics(): Set<Collector.Characteristics>;
}

/**
 * A {@link Collector} that this library made. Declare your own variables as `Collector`.
 * @group java.util.stream
 */
export interface InferredCollector<T, A, R> extends Collector<T, A, R> {
  /**
   * Cannot be called. TypeScript infers an argument whose type has a call signature after the arguments to its left,
   * which is how `mapping((p) => p.name, toList())` comes to be a list of strings.
   */
  (this: never, uncallable: never): never;
}

/**
 * The types nested in {@link Collector}.
 * @group java.util.stream
 */
export declare namespace Collector {
  /** Java's enum, as the names of its constants. */
  type Characteristics = "CONCURRENT" | "UNORDERED" | "IDENTITY_FINISH";
}

/**
 * The static members of {@link Collector}.
 *
 * @throws NullPointerException if `supplier`, `accumulator`, `combiner` or `finisher` is null
 * @group java.util.stream
 */
export const Collector: {
  /** Makes `x instanceof Collector` work, for your own classes too. */
  [Symbol.hasInstance](value: unknown): value is Collector<unknown, unknown, unknown>;
  /** The constants of Java's enum. Only `IDENTITY_FINISH` has an effect here. */
  readonly Characteristics: {
    /** The container may be shared between threads. It has no effect here. */
    readonly CONCURRENT: "CONCURRENT";
    /** The result does not depend on the order of the elements. */
    readonly UNORDERED: "UNORDERED";
    /** The container is the result, so the finisher is not called. */
    readonly IDENTITY_FINISH: "IDENTITY_FINISH";
  };
  /**
   * A collector that gathers the elements in a container, and then turns that into its result with `finisher`.
   * @param supplier - makes the empty container
   * @param accumulator - puts an element into the container
   * @param combiner - joins two containers; a stream never calls it here
   */
  of<T, A, R>(
    supplier: () => A,
    accumulator: (container: A, element: T) => unknown,
    combiner: (left: A, right: A) => A,
    finisher: (container: A) => R,
    ...characteristics: Collector.Characteristics[]
  ): InferredCollector<T, A, R>;
  /**
   * A collector that gathers the elements in a container, which is its result.
   * @param supplier - makes the empty container
   * @param accumulator - puts an element into the container
   * @param combiner - joins two containers; a stream never calls it here
   */
  of<T, R>(
    supplier: () => R,
    accumulator: (container: R, element: T) => unknown,
    combiner: (left: R, right: R) => R,
    ...characteristics: Collector.Characteristics[]
  ): InferredCollector<T, R, R>;
} = {
  [Symbol.hasInstance]: isCollector,
  Characteristics: /* @__PURE__ */ Object.freeze({
    CONCURRENT: "CONCURRENT",
    UNORDERED: "UNORDERED",
    IDENTITY_FINISH: "IDENTITY_FINISH",
  }),
  of: collectorOf,
};
