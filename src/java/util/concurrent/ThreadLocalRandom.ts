import { unsupported } from "../../../core/checks.js";
import { declareClass } from "../../../core/classes.js";
import type { LongLike } from "../../../core/long.js";
import { unpredictableLong } from "../impl/random/entropy.js";
import { SplitMix } from "../impl/random/SplitMix.js";
import { Random } from "../Random.js";

let shared: ThreadLocalRandom | undefined;

/**
 * A generator with an unpredictable seed, for code that needs no particular sequence. Threads cannot contend for it
 * here, so they all share one. It runs `SplittableRandom`'s algorithm, and is not fit for secrets.
 *
 * @example
 * ```ts
 * const roll = ThreadLocalRandom.current().nextInt(1, 7);
 * roll >= 1 && roll <= 6; // true
 * ```
 * @group java.util.concurrent
 */
export class ThreadLocalRandom extends Random {
  static {
    declareClass(this, "ThreadLocalRandom");
  }

  /** @internal */
  private readonly $mix = new SplitMix(unpredictableLong());

  private constructor() {
    super(0);
  }

  /** The generator, which all threads share. */
  static current(): ThreadLocalRandom {
    return (shared ??= new ThreadLocalRandom());
  }

  /**
   * Always throws, because the generator is shared.
   * @throws UnsupportedOperationException always
   */
  override setSeed(_seed: LongLike): void {
    unsupported(this, "setSeed");
  }

  protected override next(bits: number): number {
    return (this.$mix.nextInt() >>> (32 - bits)) | 0;
  }
}
