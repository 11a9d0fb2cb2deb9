import { havingMethods } from "../../../core/havingMethods.js";
import type { LongLike } from "../../../core/long.js";
import type { Comparable } from "../../lang/Comparable.js";
import type { TimeUnit } from "./TimeUnit.js";

/**
 * Something that falls due at some time. Its `compareTo` must put the one that is due sooner first.
 * @group java.util.concurrent
 */
export interface Delayed extends Comparable<Delayed> {
  /** The time that is left until it is due, in `unit`. It is zero or negative once it is due. */
  getDelay(unit: TimeUnit): LongLike;
}

/**
 * The run-time side of {@link Delayed}.
 * @group java.util.concurrent
 */
export const Delayed: {
  /** Makes `x instanceof Delayed` work: it is true of anything that has `getDelay` and `compareTo`. */
  [Symbol.hasInstance](value: unknown): value is Delayed;
} = /* @__PURE__ */ havingMethods<Delayed>("getDelay", "compareTo");
