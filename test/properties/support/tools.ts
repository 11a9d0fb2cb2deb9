import fc from "fast-check";

/**
 * Runs a property with a fixed seed, which `salt` varies. `SEED=7 RUNS=20 npx mocha test/properties` tries other cases,
 * 20 times as many.
 */
export function check(runs, arbitraries, body, salt = 0) {
  const options = { seed: Number(process.env.SEED ?? 2025) + salt, numRuns: runs * Number(process.env.RUNS ?? 1) };
  const isAsync = body.constructor.name === "AsyncFunction";
  const property = (isAsync ? fc.asyncProperty : fc.property)(fc.record(arbitraries), body);
  return fc.assert(property, { ...options, includeErrorInReport: true });
}

/** A whole number from `min` to `max`, all equally likely. */
export const between = (min, max) => fc.noBias(fc.integer({ min, max }));

export const oneOf = (values) => fc.noBias(fc.constantFrom(...values));

/** Up to `maxLength` records, each with one of the `actions` and the given fields. */
export function steps(actions, fields, maxLength) {
  return fc.noBias(fc.array(fc.record({ action: oneOf(actions), ...fields }), { maxLength, size: "max" }));
}

export function range(from, to, step = 1) {
  const numbers = [];
  for (let i = from; i < to; i += step) numbers.push(i);
  return numbers;
}

export const ascending = (a, b) => a - b;

/** As a deep comparison of two flat arrays, but quick on long ones, and brief when it fails. */
export function assertSame(actual, expected, what = "contents") {
  for (let i = 0; i < Math.max(actual.length, expected.length); i++) {
    if (i < actual.length && i < expected.length && Object.is(actual[i], expected[i])) continue;
    const excerpt = (items) => `[${items.slice(i, i + 5).map(String)}] of ${items.length}`;
    throw new Error(`${what} at index ${i}: ${excerpt(actual)}, expected ${excerpt(expected)}`);
  }
}

/** What `action` throws, or null. */
export function errorOf(action) {
  try {
    action();
    return null;
  } catch (error) {
    return error;
  }
}

/** A function that throws once it has been called `limit` times, which turns an endless loop into a failure. */
export function fuse(limit) {
  return () => {
    if (limit-- <= 0) throw new Error("endless loop");
  };
}
