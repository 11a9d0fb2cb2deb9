import { requireFunction, requireNonNull } from "../../../core/checks.js";
import type { Spliterator } from "../Spliterator.js";
import { stepwise } from "./impl/factories.js";
import { streamOfSpliterator } from "./impl/streams.js";
import type { Stream } from "./Stream.js";

/**
 * The bridge from a spliterator to a stream.
 * @group java.util.stream
 */
export const StreamSupport: {
  /**
   * A stream of the elements that the spliterator has left. They are not read before the terminal operation.
   * @throws NullPointerException if `spliterator` is null
   */
  stream<T>(spliterator: Spliterator<T>, parallel: boolean): Stream<T>;
} = {
  stream<T>(spliterator: Spliterator<T>, parallel: boolean) {
    requireFunction(requireNonNull(spliterator, "the spliterator").tryAdvance, "the spliterator's tryAdvance");
    // Plain JavaScript may pass an object that has nothing but `tryAdvance`.
    const isWhole = typeof spliterator.forEachRemaining === "function";
    const stream = streamOfSpliterator(isWhole ? spliterator : stepwise<T>((action) => spliterator.tryAdvance(action)));
    return parallel ? stream.parallel() : stream;
  },
};
