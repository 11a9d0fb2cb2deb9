let isThorough = false;

/** `npm test` takes the quick amount. test/slow/thorough.test.ts runs the same tests with the thorough one. */
export function effort(quick, thorough) {
  return isThorough ? thorough : quick;
}

/** Must be called before the tests are loaded. */
export function beThorough() {
  isThorough = true;
}
