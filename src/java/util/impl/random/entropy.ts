/** The one source of chance that browsers, workers and Node all have. */
declare const crypto: { getRandomValues(array: Uint32Array): Uint32Array };

/** One call of the host costs as much as hundreds of the numbers that it gives, so they are fetched ahead. */
const BATCH = 1024;
let batch: Uint32Array | undefined;
let left = 0;

/** 32 bits from the host's secure generator, as an unsigned number. */
export function unpredictableBits(): number {
  batch ??= new Uint32Array(BATCH);
  if (left === 0) left = crypto.getRandomValues(batch).length;
  return batch[--left];
}

/** 64 such bits, as a `long`. */
export function unpredictableLong(): bigint {
  return (BigInt(unpredictableBits() | 0) << 32n) | BigInt(unpredictableBits());
}
