/** A sum of doubles by Kahan's method, which carries each rounding error over into the next addition. */
export class CompensatedSum {
  private sum = 0;
  /** How much too large rounding has made the sum. */
  private excess = 0;
  /** The sum without compensation. It stays infinite where compensation makes `NaN` of an infinity. */
  private plain = 0;

  add(value: number): void {
    this.compensate(value);
    this.plain += value;
  }

  addAll(other: CompensatedSum): void {
    this.compensate(other.sum);
    this.compensate(-other.excess);
    this.plain += other.plain;
  }

  value(): number {
    const sum = this.sum - this.excess;
    return Number.isNaN(sum) && Math.abs(this.plain) === Infinity ? this.plain : sum;
  }

  private compensate(value: number): void {
    const corrected = value - this.excess;
    const sum = this.sum + corrected;
    this.excess = sum - this.sum - corrected;
    this.sum = sum;
  }
}
