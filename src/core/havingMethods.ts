/** The run-time side of an interface: `instanceof` asks for these methods, so a user's own class passes too. */
export function havingMethods<T>(...names: (keyof T)[]): {
  /** Whether the value has the methods of the interface. */
  [Symbol.hasInstance](value: unknown): value is T;
} {
  return {
    [Symbol.hasInstance]: (value): value is T =>
      names.every((name) => typeof (value as T | null)?.[name] === "function"),
  };
}
