/* What the atomics do alike with a value that they hold. */
import { requireFunction } from "../../../../../core/checks.js";

interface Variable<T, In> {
  get(): T;
  compareAndSet(expectedValue: NoInfer<T>, newValue: In): boolean;
}

interface Variables<T, In> {
  get(index: number): T;
  compareAndSet(index: number, expectedValue: NoInfer<T>, newValue: In): boolean;
}

/**
 * Replaces the value by what `fn` makes of it and of `operand`, if there is one. Returns the value that was replaced.
 * If `fn` itself changes the variable, it runs again on the new value, as on the JVM.
 */
export function update<T, In>(variable: Variable<T, In>, fn: (value: T, ...operand: T[]) => In, ...operand: T[]): T {
  for (;;) {
    const previous = variable.get();
    requireFunction(fn, "the function");
    if (variable.compareAndSet(previous, fn(previous, ...operand))) return previous;
  }
}

/** As {@link update}, but returns what `fn` made. Reading the variable again would not do where workers share it. */
export function updated<T, In>(variable: Variable<T, In>, fn: (value: T, ...operand: T[]) => In, ...operand: T[]): In {
  requireFunction(fn, "the function");
  let made!: In;
  update(variable, (value) => (made = fn(value, ...operand)));
  return made;
}

/** One element of an atomic array, for {@link update}. */
export function elementOf<T, In>(array: Variables<T, In>, index: number): Variable<T, In> {
  return {
    get: () => array.get(index),
    compareAndSet: (expectedValue, newValue) => array.compareAndSet(index, expectedValue, newValue),
  };
}
