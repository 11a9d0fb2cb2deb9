// Builds a recorded graph on the library, and reports the first step at which it departs from the JVM.
import type { CompletableFuture, Runnable } from "../../src/index.js";
import type { Graph, Library } from "./format.js";

type Future = CompletableFuture<unknown>;
type Methods = Record<string, (...args: unknown[]) => unknown>;

class Builder {
  readonly futures: Future[] = [];
  private readonly queued: Runnable[] = [];
  private log: string[] = [];

  constructor(private readonly library: Library) {}

  /** Makes the call, and returns the step's log. */
  step(call: string): string {
    this.log = [];
    const outcome = this.outcome(() => this.perform(call.split(" ")));
    return [...this.log, `= ${outcome}`].join("; ");
  }

  glance(future: Future, countsDependents: boolean): string {
    if (this.isMinimal(future)) return "?";
    return future.state().name()[0] + (countsDependents && !future.isDone() ? future.getNumberOfDependents() : "");
  }

  async readings(future: Future): Promise<string> {
    const reads = [
      () => future.isCancelled(),
      () => future.isCompletedExceptionally(),
      () => future.getNow("absent"),
      () => future.resultNow(),
      () => future.exceptionNow(),
    ];
    const outcomes = reads.map((read) => this.outcome(read));
    if (this.isMinimal(future) || future.isDone()) {
      for (const read of [async () => future.get(), async () => future.join()]) {
        outcomes.push(await read().then(this.text, (error) => `!${this.text(error)}`));
      }
    }
    return outcomes.join(" | ");
  }

  private isMinimal(future: Future): boolean {
    return future.constructor !== this.library.CompletableFuture;
  }

  private perform([name, ...words]: string[]): unknown {
    const { CompletableFuture, Runnable } = this.library;
    if (name === "runQueued") return void Runnable.run(this.queued.splice(Number(words[0]), 1)[0]);
    const args = words.map((word) => this.valueOf(word));
    const receiver = (name in CompletableFuture ? CompletableFuture : args.shift()) as Methods;
    const result = name === "new" ? new CompletableFuture() : receiver[name](...args);
    if (!(result instanceof CompletableFuture)) return result;
    if (!this.futures.includes(result)) this.futures.push(result);
    return `f${this.futures.indexOf(result)}`;
  }

  private functionOf([, number, effect, otherName, resultWord]: string[]) {
    return (...args: unknown[]) => {
      this.log.push(`${number}(${args.map(this.text).join(", ")})`);
      const other = this.valueOf(otherName) as Future;
      if (effect === "complete") this.log.push(`completed ${other.complete(`c${number}`)}`);
      if (effect === "cancel") this.log.push(`cancelled ${other.cancel(false)}`);
      if (effect === "observe") other.whenComplete(() => this.log.push(`observer ${number}`));
      const result = this.valueOf(resultWord);
      if (result instanceof Error) throw result;
      return result;
    };
  }

  private valueOf(word: string): unknown {
    const { CancellationException, CompletionException, IllegalStateException } = this.library;
    if (/^f\d+$/.test(word)) return this.futures[Number(word.slice(1))];
    if (word.startsWith("fn,")) return this.functionOf(word.split(","));
    switch (word.split(":")[0]) {
      case "null":
      case "true":
        return JSON.parse(word);
      case "plain":
        return new IllegalStateException(word);
      case "completion":
        return new CompletionException(new IllegalStateException(word));
      case "bare":
        return new CompletionException(word, null);
      case "cancellation":
        return new CancellationException(word);
      case "queue":
      case "direct":
      case "refusing":
        return (task: Runnable) => this.execute(word, task);
      default:
        return word;
    }
  }

  private execute(executor: string, task: Runnable): void {
    if (executor === "refusing") throw new this.library.RejectedExecutionException();
    this.log.push(executor === "queue" ? "queued" : "direct");
    if (executor === "queue") this.queued.push(task);
    else this.library.Runnable.run(task);
  }

  private outcome(call: () => unknown): string {
    try {
      return this.text(call());
    } catch (error) {
      return `!${this.text(error)}`;
    }
  }

  private readonly text = (value: unknown): string => {
    if (!(value instanceof this.library.Throwable)) return String(value ?? null);
    const word = /^[a-z]+:\d+$/.test(value.message) ? `'${value.message}'` : "";
    const suppressed = value.getSuppressed().map((each) => `+${(each as Error).name}`);
    return (
      value.name + word + suppressed.join("") + (value.getCause() === null ? "" : `<${this.text(value.getCause())}`)
    );
  };
}

async function play(library: Library, [countsDependents, steps, readings]: Graph): Promise<string | null> {
  const builder = new Builder(library);
  const report = (count: number, difference: string): string =>
    ["on the JVM:", ...steps.slice(0, count).map(([call, log]) => `  ${call.padEnd(60)} ${log}`), difference].join(
      "\n",
    );
  for (const [i, [call, log, states]] of steps.entries()) {
    const ourLog = builder.step(call);
    if (ourLog !== log) return report(i + 1, `but here the last step gave ${ourLog}`);
    const ourStates = builder.futures.map((future) => builder.glance(future, countsDependents)).join(" ");
    if (ourStates !== states) return report(i + 1, `which left ${states}\nbut here   ${ourStates}`);
  }
  for (const [i, future] of builder.futures.entries()) {
    const ours = await builder.readings(future);
    if (ours !== readings[i]) return report(steps.length, `f${i} then read ${readings[i]}\nbut here ${ours}`);
  }
  return null;
}

/** A description of each graph that departs from the JVM. */
export async function replay(library: Library, graphs: Graph[]): Promise<string[]> {
  // The graphs make thousands of exceptions, and their stack traces would take most of the time.
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 0;
  try {
    const mismatches: (string | null)[] = [];
    for (const graph of graphs) mismatches.push(await play(library, graph));
    return mismatches.filter((mismatch) => mismatch !== null);
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
  }
}
