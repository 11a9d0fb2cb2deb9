/*
 * The natural logarithm with the last bit that Java's `StrictMath.log` gives. `Math.log` may round otherwise, depending
 * on the engine and the processor.
 *
 * The method is the one that Java specifies. Write x as 2^k * (1 + f), with 1 + f near 1. For s = f / (2 + f),
 * log(1 + f) is 2s + s * R(s²), where R is a fixed polynomial. The order of the operations decides the rounding.
 */

/** log 2 in two parts. The first has few enough bits that k times it is exact. */
const LN2_HEAD = 0.6931471803691238;
const LN2_TAIL = 1.9082149292705877e-10;
/** R's coefficients of s², s⁶, s¹⁰ and s¹⁴, and of s⁴, s⁸ and s¹². */
const ODD_TERMS = [0.6666666666666735, 0.2857142874366239, 0.1818357216161805, 0.14798198605116586];
const EVEN_TERMS = [0.3999999999940942, 0.22222198432149784, 0.15313837699209373];

const bytes = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

function polynomial(coefficients: number[], x: number): number {
  let sum = 0;
  for (let i = coefficients.length - 1; i >= 0; i--) sum = coefficients[i] + x * sum;
  return sum;
}

/** For a finite `x` of at least 2^-1022. */
export function strictLog(x: number): number {
  bytes.setFloat64(0, x);
  const exponent = (bytes.getInt32(0) >> 20) - 1023;
  // The first 20 bits after the binary point choose between the formulas.
  const fraction = bytes.getInt32(0) & 0xfffff;
  const isAboveRootTwo = fraction >= 0x6a09c;
  const k = isAboveRootTwo ? exponent + 1 : exponent;
  bytes.setInt32(0, fraction | (isAboveRootTwo ? 0x3fe00000 : 0x3ff00000));
  const f = bytes.getFloat64(0) - 1;
  const tail = k * LN2_TAIL;

  if (fraction === 0 || fraction >= 0xffffe) return k * LN2_HEAD - (f * f * (0.5 - f * (1 / 3)) - tail - f);
  const s = f / (2 + f);
  const s2 = s * s;
  const s4 = s2 * s2;
  const r = s2 * polynomial(ODD_TERMS, s4) + s4 * polynomial(EVEN_TERMS, s4);
  if (fraction < 0x6147a || fraction > 0x6b851) return k * LN2_HEAD - (s * (f - r) - tail - f);
  const halfSquare = 0.5 * f * f;
  return k * LN2_HEAD - (halfSquare - (s * (halfSquare + r) + tail) - f);
}
