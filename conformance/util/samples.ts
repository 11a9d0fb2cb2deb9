// The ports of java/Samples.java and java/CoarseRandom.java.
import type * as Package from "../../src/index.js";

export function samplesFor({ Enum, Random, Record }: typeof Package) {
  class Reading extends Record {
    constructor(
      readonly sensor: number,
      readonly time: unknown,
      readonly valid: boolean,
      readonly note: unknown,
    ) {
      super();
    }
  }

  class Operation extends Enum {
    static readonly PLUS = new Operation("PLUS");
    static readonly MINUS: Operation = new (class extends Operation {
      override toString() {
        return "-";
      }
    })("MINUS");
    static readonly TIMES = new Operation("TIMES");
  }

  class CoarseRandom extends Random {
    protected override next(bits: number): number {
      const choice = super.next(2);
      if (choice < 2) return (-1 >>> (32 - bits)) | 0;
      return choice === 2 ? super.next(bits) : (super.next(1) * super.next(bits)) | 0;
    }
  }

  return { Reading, Operation, CoarseRandom };
}
