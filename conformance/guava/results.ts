// Gathers the events that Main.java prints, and reports them.

const FAILURES_SHOWN = 40;

export interface Totals {
  passed: number;
  failed: number;
  skipped: number;
}

interface Row extends Totals {
  controlFailed: number;
  /** The test methods that passed. Guava runs each many times: on each view, size and kind of element. */
  methods: Set<string>;
}

export class Results {
  private planned = 0;
  private finished = 0;
  private readonly rows = new Map<string, Row>();
  /** By row and test method: how often it failed, and the first message. */
  private readonly failures = new Map<string, { count: number; example: string }>();
  /** By test method and reason, then by row. */
  private readonly leftOut = new Map<string, Map<string, number>>();
  private readonly broken: { name: string; tester: string; caught: number }[] = [];

  /** Takes one event. Returns a line of progress if a suite has just ended. */
  add(line: string): string | null {
    const [event, name, ...fields] = line.split("\t");
    const row = this.rows.get(name)!;
    switch (event) {
      case "plan":
        this.planned = Number(name);
        return null;
      case "row":
        this.rows.set(name, { passed: 0, failed: 0, skipped: 0, controlFailed: 0, methods: new Set() });
        return null;
      case "failure": {
        const [test, view, message] = fields;
        const key = `${name}, ${test}`;
        const { count, example } = this.failures.get(key) ?? { count: 0, example: `${view}\n    ${message}` };
        this.failures.set(key, { count: count + 1, example });
        return null;
      }
      case "leftOut": {
        const [test, reason, count] = fields;
        const key = `${test}: ${reason}`;
        const byRow = this.leftOut.get(key) ?? new Map<string, number>();
        this.leftOut.set(key, byRow.set(name, (byRow.get(name) ?? 0) + Number(count)));
        row.skipped += Number(count);
        return null;
      }
      case "methods":
        for (const method of fields[0].split(",")) if (method !== "") row.methods.add(method);
        return null;
      case "suite": {
        const [suite, passed, failed, controlFailed] = fields;
        row.passed += Number(passed);
        row.failed += Number(failed);
        row.controlFailed += Number(controlFailed);
        return this.progress(`${suite}: ${passed} passed, ${failed} failed`);
      }
      case "broken":
        this.broken.push({ name, tester: fields[0], caught: Number(fields[1]) });
        return this.progress(name);
      default:
        return line; // The JVM's own warnings.
    }
  }

  isComplete(): boolean {
    return this.planned > 0 && this.finished === this.planned;
  }

  /** A broken subclass that slipped through counts as a failure. */
  totals(): Totals {
    const { passed, failed, skipped } = this.sum();
    return { passed, failed: failed + this.broken.filter(({ caught }) => caught === 0).length, skipped };
  }

  report(): string {
    const sections = [this.table(), this.describeLeftOut(), this.describeBroken(), this.describeFailures()];
    return sections.flatMap((lines) => (lines.length > 0 ? ["", ...lines] : [])).join("\n");
  }

  /** Every failing test method, where the report shows only the first few. */
  allFailures(): string[] {
    return [...this.failures].map(([key, { count, example }]) => `  ${key}, ${count} times, first in\n    ${example}`);
  }

  private progress(text: string): string {
    return `[${++this.finished}/${this.planned}] ${text}`;
  }

  private sum(): Row {
    const rows = [...this.rows.values()];
    const of = (column: keyof Totals | "controlFailed") => rows.reduce((sum, row) => sum + row[column], 0);
    return {
      passed: of("passed"),
      failed: of("failed"),
      skipped: of("skipped"),
      controlFailed: of("controlFailed"),
      methods: new Set(rows.flatMap((row) => [...row.methods])),
    };
  }

  private table(): string[] {
    const line = (name: string, cells: (string | number)[]) =>
      name.padEnd(30) + cells.map((cell) => cell.toLocaleString("en-US").padStart(15)).join("");
    const rows: [string, Row][] = [...this.rows].sort(([a], [b]) => a.localeCompare(b, "en"));
    rows.push(["total", this.sum()]);
    return [
      line("class", ["passed", "test methods", "failed", "left out", "control fails"]),
      ...rows.map(([name, row]) =>
        line(name, [row.passed, row.methods.size, row.failed, row.skipped, row.controlFailed]),
      ),
    ];
  }

  private describeLeftOut(): string[] {
    const lines = [...this.leftOut].map(([key, byRow]) => {
      const total = [...byRow.values()].reduce((a, b) => a + b);
      return `  ${key} (${total} on ${byRow.size > 3 ? `${byRow.size} classes` : [...byRow.keys()].sort().join(", ")})`;
    });
    return ["Left out:", ...lines.sort()];
  }

  private describeBroken(): string[] {
    const lines = this.broken.map(({ name, tester, caught }) =>
      caught > 0 ? `  ${name}: caught by ${caught} tests of ${tester}` : `  ${name}: NOT CAUGHT by ${tester}`,
    );
    return ["Deliberately broken subclasses:", ...lines.sort()];
  }

  private describeFailures(): string[] {
    const lines = this.allFailures();
    return lines.length === 0 ? [] : [`Failures, in ${lines.length} test methods:`, ...lines.slice(0, FAILURES_SHOWN)];
  }
}
