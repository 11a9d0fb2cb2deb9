// What the random programs call to say what happened. Steps.java is the other side.
import type * as Package from "../../src/index.js";

export type Library = typeof Package;

export function stepsFor(library: Library, events: string[]) {
  const name = (container: object, otherwise: string) =>
    container.constructor.name in library ? container.constructor.name : otherwise;

  function text(value: unknown): string {
    if (typeof value === "number" && !(Number.isInteger(value) && Math.abs(value) < 1e15)) return bitsOf(value);
    if (value instanceof library.Optional && value.isPresent()) return `Optional[${text(value.get())}]`;
    if (value instanceof library.Entry) return `${text(value.getKey())}=${text(value.getValue())}`;
    if (value instanceof library.Map) return name(value, "Map") + text(value.entrySet().toArray());
    if (value instanceof library.Collection) {
      const elements = text(value.toArray());
      const kind = (["List", "Set"] as const).find((kind) => value instanceof library[kind]) ?? "Collection";
      return name(value, kind) + elements;
    }
    return Array.isArray(value) ? `[${value.map(text).join(", ")}]` : String(value);
  }

  function show(step: () => unknown): void {
    try {
      events.push(text(step()));
    } catch (error) {
      events.push(`throws ${(error as Error).name}`);
    }
  }

  const log = (value: unknown) => (events.push(`saw ${text(value)}`), value);

  function inHalves(collector: Package.Collector<number, unknown, unknown>, ...halves: Package.List<number>[]) {
    log(collector.characteristics().toArray().sort());
    const [left, right] = halves.map((half) => {
      const container = collector.supplier()();
      for (const element of half) collector.accumulator()(container, element);
      return container;
    });
    return collector.finisher()(collector.combiner()(left, right));
  }

  function watched(name: string, list: Package.List<number>) {
    const source = new library.ArrayList(list).spliterator();
    class Watched extends library.Spliterator<number> {
      tryAdvance(action: (element: number) => unknown) {
        if (source.estimateSize() > 0) log(`${name}.tryAdvance`);
        return source.tryAdvance(action);
      }
      override forEachRemaining(action: (element: number) => unknown) {
        log(`${name}.forEachRemaining`);
        source.forEachRemaining(action);
      }
      trySplit = () => null;
      estimateSize = () => source.estimateSize();
      characteristics = () => library.Spliterator.ORDERED | library.Spliterator.SIZED;
    }
    return library.StreamSupport.stream(new Watched(), false);
  }

  function fail(message: string): never {
    throw new library.IllegalArgumentException(message);
  }

  function suppressedBy(step: () => unknown): string {
    const treeOf = (e: Package.Throwable): string =>
      (e instanceof library.IllegalArgumentException ? e.message : e.name) +
      text((e.getSuppressed() as Package.Throwable[]).map(treeOf));
    try {
      step();
      return "nothing thrown";
    } catch (error) {
      return treeOf(error as Package.Throwable);
    }
  }

  return {
    watched,
    fail,
    suppressedBy,
    show,
    log,
    inHalves,
    run: (step: () => unknown) => show(() => (step(), "done")),
    dice: (state: number) => ({ nextInt: (bound: number) => (state = (state * 75 + 74) % 65537) % bound }),
    Double: { NaN, POSITIVE_INFINITY: Infinity, NEGATIVE_INFINITY: -Infinity },
  };
}

function bitsOf(double: number): string {
  if (Number.isNaN(double)) return "0x7ff8000000000000";
  return `0x${new BigUint64Array(Float64Array.of(double).buffer)[0].toString(16)}`;
}
