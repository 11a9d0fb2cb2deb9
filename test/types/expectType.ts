type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/** `expectType<string>()(value)` compiles only if the value's type is exactly `string`. */
export function expectType<Expected>() {
  return <Actual>(value: Actual, ..._mismatch: Same<Actual, Expected> extends true ? [] : [never]): Actual => value;
}
