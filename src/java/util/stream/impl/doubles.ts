/* Java's two ways of printing a `double`. */

/** As `Double.toString`: `2.0`, `1.0E7`. */
export function textOfDouble(value: number): string {
  const size = Math.abs(value);
  const plain = size < 1e7 && (size >= 1e-3 || size === 0);
  const text = Object.is(value, -0) ? "-0" : plain ? String(value) : value.toExponential();
  return text.replace(/^-?\d+(?=e|$)/, "$&.0").replace(/e\+?/, "E");
}

/** As `%f`, which rounds the shortest decimal form. `toFixed` would round the binary value. */
export function sixDecimals(value: number): string {
  return value.toLocaleString("en", { minimumFractionDigits: 6, useGrouping: false }).replace("∞", "Infinity");
}
