/*
 * Declares the methods that a wrapper passes on by a list of their names, which the compiler checks against the type of
 * what is wrapped. Such methods share one call site, so a wrapper writes out those that programs call in tight loops.
 */
import { defineMethod } from "./refuse.js";

/** An object that stands in for `$base`. */
export interface Wrapper<Base = object> {
  readonly $base: Base;
}

type ResultOf<Method> = Method extends (...args: never[]) => infer Result ? Result : never;

/** Passes the named methods on to `$base` with the very same arguments, and their results back through `wrap`. */
export function forward<Owner extends Wrapper, Name extends keyof Owner["$base"] & string>(
  type: { readonly prototype: Owner },
  names: readonly Name[],
  wrap?: (result: ResultOf<Owner["$base"][Name]>) => unknown,
): void {
  for (const name of names) {
    defineMethod(type, name, function (this: Owner, ...args) {
      const result = Reflect.apply(Reflect.get(this.$base, name), this.$base, args);
      return wrap ? wrap(result as ResultOf<Owner["$base"][Name]>) : result;
    });
  }
}

/** Types a wrapper as what it wraps. The compiler cannot see the methods that `forward` and `refuse` have added. */
export function asWrapped<Base>(wrapper: Wrapper<Base>): Base {
  return wrapper as Base;
}
