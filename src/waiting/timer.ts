// Every host has these two, but no library of types that we could require.
declare function setTimeout(callback: () => void, millis: number): unknown;
declare function clearTimeout(handle: unknown): void;

/** `setTimeout` fires at once for anything longer: about 24.8 days. */
const LONGEST_TIMEOUT = 0x7fffffff;

/** Calls `callback` after any length of time. Returns a function that cancels it. */
export function startTimer(millis: number, callback: () => void): () => void {
  let handle: unknown;
  const wait = (left: number): void => {
    handle =
      left > LONGEST_TIMEOUT
        ? setTimeout(() => wait(left - LONGEST_TIMEOUT), LONGEST_TIMEOUT)
        : setTimeout(callback, Math.ceil(left));
  };
  wait(millis);
  return () => clearTimeout(handle);
}
