/*
 * Java's text of a `double` and of a `float`: `2.0`, `1.0E7`. Of the decimals that read back as the value, it takes the
 * shortest that has at least two digits, and among those the nearest.
 */

/** As `Double.toString`. */
export function textOfDouble(value: number): string {
  if (!Number.isFinite(value)) return String(value);
  if (value === 0) return Object.is(value, -0) ? "-0.0" : "0.0";
  const size = Math.abs(value);
  if (size >= 1e-3 && size < 1e7) return Number.isInteger(value) ? `${value}.0` : String(value);
  const shortest = value.toExponential();
  return (shortest.includes(".") ? shortest : value.toExponential(1)).replace(/e\+?/, "E");
}

/** As `Float.toString`, for a value that is a `float`. */
export function textOfFloat(value: number): string {
  if (!Number.isFinite(value) || value === 0) return textOfDouble(value);
  // A double holds so short a decimal well enough to print it back.
  return textOfDouble(Math.sign(value) * shortestDecimalOf(Math.abs(value)));
}

/** Every float, and every point halfway between two, has at most this many decimal places. */
const PLACES = 150;

/** The value times `10 ** PLACES`, with no rounding. */
function exactly(value: number): bigint {
  return BigInt(value * 2 ** PLACES) * 5n ** BigInt(PLACES);
}

function shortestDecimalOf(float: number): number {
  const [bits] = new Int32Array(Float32Array.of(float).buffer);
  const [below, above] = new Float32Array(Int32Array.of(bits - 1, bits + 1).buffer);
  const exact = exactly(float);
  const low = exactly((below + float) / 2);
  const high = exactly((float + Math.min(above, 2 ** 128)) / 2);
  // A decimal that lies halfway between two floats is read as the even one.
  const readsBack = (decimal: bigint): boolean =>
    bits % 2 === 0 ? low <= decimal && decimal <= high : low < decimal && decimal < high;

  for (let unit = 10n ** BigInt(String(exact).length - 2); ; unit /= 10n) {
    const excess = exact % unit;
    const [down, up] = [exact - excess, exact - excess + unit];
    const downIsNearer = 2n * excess === unit ? (down / unit) % 2n === 0n : 2n * excess < unit;
    const decimal = (downIsNearer ? [down, up] : [up, down]).find(readsBack);
    if (decimal !== undefined) return Number(`${decimal}e-${PLACES}`);
  }
}
