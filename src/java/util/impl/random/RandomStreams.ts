import type { LongLike } from "../../../../core/long.js";
import { asDouble, asInt, asLong } from "../../../../core/primitives.js";
import type { RandomGenerator } from "../../random/RandomGenerator.js";
import type { DoubleStream } from "../../stream/DoubleStream.js";
import { doubleStreamOf, intStreamOf, longStreamOf } from "../../stream/impl/streams.js";
import type { IntStream } from "../../stream/IntStream.js";
import type { LongStream } from "../../stream/LongStream.js";
import { boundedInt, boundedLong, boundedReal, checkFiniteRange, checkNotEmpty, DOUBLE } from "./bounded.js";
import { draws } from "./draws.js";

/** Nothing, a size, a range, or a size and a range. */
type StreamArguments = (LongLike | undefined)[];

function splitArguments(args: StreamArguments): { size: LongLike | undefined; range: StreamArguments | null } {
  const count = args[2] !== undefined ? 3 : args[1] !== undefined ? 2 : 1;
  return { size: count === 2 ? undefined : args[0], range: count === 1 ? null : args.slice(count - 2) };
}

/** The methods that every generator borrows to make streams. */
export class RandomStreams {
  ints(this: RandomGenerator, ...args: StreamArguments): IntStream {
    const { size, range } = splitArguments(args);
    if (range === null) return intStreamOf(draws(size, () => this.nextInt()));
    const [origin, bound] = [asInt(range[0], "the origin"), asInt(range[1], "the bound")];
    checkNotEmpty(origin, bound);
    return intStreamOf(draws(size, () => boundedInt(this, origin, bound)));
  }

  longs(this: RandomGenerator, ...args: StreamArguments): LongStream {
    const { size, range } = splitArguments(args);
    if (range === null) return longStreamOf(draws(size, () => this.nextLong()));
    const [origin, bound] = [asLong(range[0], "the origin"), asLong(range[1], "the bound")];
    checkNotEmpty(origin, bound);
    return longStreamOf(draws(size, () => boundedLong(this, origin, bound)));
  }

  doubles(this: RandomGenerator, ...args: StreamArguments): DoubleStream {
    const { size, range } = splitArguments(args);
    if (range === null) return doubleStreamOf(draws(size, () => this.nextDouble()));
    const [origin, bound] = [asDouble(range[0], "the origin"), asDouble(range[1], "the bound")];
    checkFiniteRange(origin, bound);
    return doubleStreamOf(draws(size, () => boundedReal(DOUBLE, this, origin, bound)));
  }
}
