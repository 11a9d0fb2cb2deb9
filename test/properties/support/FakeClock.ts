/** Stands in for `setTimeout` and `clearTimeout`, so that time passes only when a test says so. */
export class FakeClock {
  now = 0;
  timers = new Set();

  /** Runs `action` with a new clock in place of the real one. */
  static async run(action) {
    const { setTimeout, clearTimeout } = globalThis;
    const clock = new FakeClock();
    Object.assign(globalThis, { setTimeout: clock.start, clearTimeout: (timer) => clock.timers.delete(timer) });
    try {
      await action(clock);
    } finally {
      Object.assign(globalThis, { setTimeout, clearTimeout });
    }
  }

  /** Like the real one, it takes a delay that does not fit 31 bits as 1 ms. */
  private start = (callback, millis) => {
    const timer = { callback, due: this.now + (millis > 2 ** 31 - 1 ? 1 : millis) };
    this.timers.add(timer);
    return timer;
  };

  advance(millis) {
    const end = this.now + millis;
    for (;;) {
      const [timer] = [...this.timers].sort((a, b) => a.due - b.due);
      if (timer === undefined || timer.due > end) break;
      this.timers.delete(timer);
      this.now = timer.due;
      timer.callback();
    }
    this.now = end;
  }
}
