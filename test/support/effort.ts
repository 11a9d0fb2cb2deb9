/**
 * How much work a heavy test does. `npm test` takes the quick amount, unless the environment has `THOROUGH=1`.
 * test/slow/thorough.test.ts runs the same tests with the thorough one.
 */
export function effort(quick, thorough) {
  return process.env.THOROUGH ? thorough : quick;
}
