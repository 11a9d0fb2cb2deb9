/* The static methods that the four kinds of stream share, and those that the four kinds of optional share. */
import { requireFunction, requireNonNull, verdict } from "../../../../core/checks.js";
import { declareClass } from "../../../../core/classes.js";
import { IllegalStateException } from "../../../../core/exceptions.js";
import type { ElementType } from "./elementTypes.js";
import { type Advance, unknownSize } from "./Pipeline.js";
import { AnyStream, OptionalValue, requireStream, streamFrom, streamOfItems, streamOn } from "./streams.js";

type AnyType = ElementType<unknown>;
type Step = (previous: unknown) => unknown;

class Builder {
  static {
    declareClass(this, "Builder");
  }

  private $items: unknown[] | null = [];

  constructor(private readonly $type: AnyType) {}

  private $open(): unknown[] {
    if (this.$items === null) throw new IllegalStateException("the builder has already built its stream");
    return this.$items;
  }

  accept(element: unknown): void {
    this.$open().push(this.$type.admit(element));
  }

  add(element: unknown): this {
    this.accept(element);
    return this;
  }

  build(): AnyStream<unknown> {
    const items = this.$open();
    this.$items = null;
    return streamOfItems(this.$type, items);
  }
}

function iterate(type: AnyType, seed: unknown, ...fns: Step[]): AnyStream<unknown> {
  const [hasNext, next] = fns.length > 1 ? fns : [() => true, fns[0]];
  requireFunction(hasNext, "the predicate");
  requireFunction(next, "the function");
  const first = type.admit(seed);
  let current: unknown;
  const advance: Advance = (action) => {
    current = current === undefined ? first : type.admit(next(current));
    if (!verdict(hasNext(current))) return false;
    action(current);
    return true;
  };
  return streamFrom(type, advance, unknownSize);
}

function generate(type: AnyType, supplier: () => unknown): AnyStream<unknown> {
  requireFunction(supplier, "the supplier");
  return streamFrom(type, (action) => (action(type.admit(supplier())), true), unknownSize);
}

/** Goes on with the pipeline of `a`, so that a stream can be added to in a loop without nesting. */
function concat(type: AnyType, a: unknown, b: unknown): AnyStream<unknown> {
  const [first, second] = [a, b].map(requireStream).map((stream) => stream.$take());
  first.parallel ||= second.parallel;
  first.closers.push(() => second.close());
  first.append(
    (action) => second.tryAdvance(action),
    (size) => size + second.size(),
  );
  return streamOn(type, first);
}

/** `Statics` is the public type of the result, which says what each method takes and gives for this element type. */
export function streamStatics<Statics>(type: AnyType, more: object = {}): Statics {
  return {
    [Symbol.hasInstance]: (value: unknown) => value instanceof AnyStream && value.$type === type,
    empty: () => streamOfItems(type, []),
    of: (...elements: unknown[]) => streamOfItems(type, elements.map(type.admit)),
    builder: () => new Builder(type),
    iterate: (seed: unknown, ...fns: Step[]) => iterate(type, seed, ...fns),
    generate: (supplier: () => unknown) => generate(type, supplier),
    concat: (a: unknown, b: unknown) => concat(type, a, b),
    ...more,
  } as Statics;
}

/** `range` and `rangeClosed`, for ints or longs. */
export function rangeStatics(type: ElementType<number> | ElementType<bigint>): object {
  const range = (from: unknown, to: unknown, closed: boolean): AnyStream<unknown> => {
    let next = type.admit(from);
    const end = type.admit(to);
    const size = Math.max(0, Number(BigInt(end) - BigInt(next) + BigInt(closed)));
    const advance: Advance = (action) => (closed ? next <= end : next < end) && (action(next++), true);
    return streamFrom(type, advance, () => size);
  };
  return {
    range: (from: unknown, to: unknown) => range(from, to, false),
    rangeClosed: (from: unknown, to: unknown) => range(from, to, true),
  };
}

/** As `streamStatics`, for an optional. */
export function optionalStatics<Statics>(type: AnyType, more: object = {}): Statics {
  const empty = new OptionalValue(type, null);
  return {
    [Symbol.hasInstance]: (value: unknown) => value instanceof OptionalValue && value.$type === type,
    empty: () => empty,
    of: (value: unknown) => new OptionalValue(type, type.admit(requireNonNull(value, "the value"))),
    ...more,
  } as Statics;
}
