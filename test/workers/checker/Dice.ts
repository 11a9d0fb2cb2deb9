/** Seeded choices. A schedule makes hundreds, so this is a 32-bit mixer and not one of the library's generators. */
export class Dice {
  constructor(private state: number) {
    this.state = this.next();
  }

  private next(): number {
    let bits = (this.state = (this.state + 0x9e3779b9) | 0);
    bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return bits ^ (bits >>> 16);
  }

  /** A whole number from 0 to `bound - 1`. */
  below(bound: number): number {
    return (this.next() >>> 2) % bound;
  }

  oneIn(count: number): boolean {
    return this.below(count) === 0;
  }

  pick<T>(choices: readonly T[]): T {
    return choices[this.below(choices.length)];
  }
}
