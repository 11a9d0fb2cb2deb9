// Seeded keys. Jdk.java makes the same ones.

/** Distinct, scattered integers below 2 ** 30, from a mix of the index that can be undone. */
export function integers(count, first = 0) {
  const mask = 2 ** 30 - 1;
  return Array.from({ length: count }, (_, i) => {
    let x = Math.imul(first + i + 1, 0x2c1b3c6d) & mask;
    x = Math.imul(x ^ (x >>> 15), 0x297a2d39) & mask;
    return x ^ (x >>> 14);
  });
}

/** About ten characters each. Parsing makes them flat, as strings read from a file or a socket are. */
export function strings(count, first = 0) {
  return JSON.parse(JSON.stringify(integers(count, first).map((n) => `key-${n.toString(36)}`)));
}

/** Strings in the forms that an engine stores differently, as any real program has them: joined, sliced, wide, interned. */
export function stringsOfAllForms(count) {
  const forms = [
    (key) => key,
    (key) => `a key that was joined to ${key}`,
    (key) => `${key} is cut from a longer text`.slice(0, -5),
    (key) => Object.keys({ [key]: 0 })[0],
  ];
  return strings(count).map((key, i) => forms[(i >> 1) % forms.length](i % 2 === 0 ? key : `ключ${key.slice(3)}`));
}

export class Point {
  constructor(x, y) {
    this.x = x;
    this.y = y;
  }

  equals(other) {
    return other instanceof Point && other.x === this.x && other.y === this.y;
  }

  hashCode() {
    return (Math.imul(this.x, 31) + this.y) | 0;
  }
}

export function points(count, first = 0) {
  return integers(count, first).map((n) => new Point(n >> 8, n & 255));
}

export const comparePoints = (a, b) => a.x - b.x || a.y - b.y;

export function shuffled(items) {
  const copy = [...items];
  integers(copy.length, 1 << 24).forEach((n, i) => {
    const j = n % (i + 1);
    [copy[i], copy[j]] = [copy[j], copy[i]];
  });
  return copy;
}
