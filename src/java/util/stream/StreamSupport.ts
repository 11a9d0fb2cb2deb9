import { requireFunction, requireNonNull } from "../../../core/checks.js";
import type { Spliterator } from "../Spliterator.js";
import { streamOfSpliterator } from "./impl/streams.js";
import type { Stream } from "./Stream.js";

/**
 * The bridge from a spliterator to a stream.
 * @group java.util.stream
 */
export const StreamSupport: {
  /** A stream of what the spliterator has left. It is not touched before the terminal operation. */
  stream<T>(spliterator: Spliterator<T>, parallel: boolean): Stream<T>;
} = {
  stream(spliterator, parallel) {
    requireFunction(requireNonNull(spliterator, "the spliterator").tryAdvance, "the spliterator's tryAdvance");
    const stream = streamOfSpliterator(spliterator);
    return parallel ? stream.parallel() : stream;
  },
};
