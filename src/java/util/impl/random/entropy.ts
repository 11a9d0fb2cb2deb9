/** The one source of chance that browsers, workers and Node all have. */
declare const crypto: { getRandomValues(array: BigInt64Array): BigInt64Array };

/** One call of the host costs as much as thousands of bits, so they are fetched ahead. */
const BATCH = 64;
let batch: BigInt64Array;
let used = BATCH;

/** 64 bits from the host's secure generator. */
export function unpredictableLong(): bigint {
  if (used === BATCH) {
    batch = crypto.getRandomValues(new BigInt64Array(BATCH));
    used = 0;
  }
  return batch[used++];
}
