/** The Java collection behind a facade that has a `$contents` method, or else the value itself. */
export function unwrap(value: unknown): unknown {
  return (value as { $contents?: () => unknown } | null | undefined)?.$contents?.() ?? value;
}

/**
 * For an argument that will be changed or viewed: the Java collection that a facade's `$javaView` method gives, or else
 * the value itself. Unlike the contents, that view refuses whatever the facade refuses.
 */
export function javaViewOf(value: unknown): unknown {
  return (value as { $javaView?: () => unknown } | null | undefined)?.$javaView?.() ?? value;
}
