/* What the code from rewrite.ts calls. One schedule runs at a time, so its state is global. */

export const turn = {
  /** Whether a simulated thread is running. Outside one, code runs as it was written. */
  isScheduled: false,
  /** How much the running thread may still do before it pauses; or outside one, before it is taken to be in a loop. */
  left: Infinity,
  /** What a plain access takes from that. An atomic one takes 1. */
  plainCost: 1,
};

/** The source is in a form that the checker cannot follow, which says nothing about whether it is right. */
export class Unpausable extends Error {}

const isShared = (view) => ArrayBuffer.isView(view) && view.buffer instanceof SharedArrayBuffer;
const dueAtPlain = () => (turn.left -= turn.plainCost) < 0;
const dueAt = (view) => isShared(view) && dueAtPlain();
const dueAtAtomic = () => --turn.left < 0;

/** The place that a thread reports when it pauses inside a built-in method. */
export const IN_BUILT_IN = 0;

const bounded = (index, length) => (index < 0 ? Math.max(length + index, 0) : Math.min(index, length));

/** Goes backwards where it would otherwise overwrite what it has yet to read. */
function* copy(source, from, target, to, count) {
  const overlaps = source.buffer === target.buffer;
  const start = (view, index) => view.byteOffset + index * view.BYTES_PER_ELEMENT;
  const backwards = overlaps && start(target, to) > start(source, from);
  for (let n = 0; n < count; n++) {
    const i = backwards ? count - 1 - n : n;
    if (dueAtPlain()) yield IN_BUILT_IN;
    target[to + i] = source[from + i];
  }
  return target;
}

/** Element by element. A long `fill` pauses only among its first elements, since the rest would show nothing new. */
const BULK_TWINS = {
  *copyWithin(target, start, end = this.length) {
    const [to, from] = [bounded(target, this.length), bounded(start, this.length)];
    return yield* copy(this, from, this, to, Math.min(bounded(end, this.length) - from, this.length - to));
  },
  *fill(value, start = 0, end = this.length) {
    const [from, to] = [bounded(start, this.length), bounded(end, this.length)];
    for (let i = from; i < Math.min(to, from + 64); i++) {
      if (dueAtPlain()) yield IN_BUILT_IN;
      this[i] = value;
    }
    return this.fill(value, Math.min(to, from + 64), to);
  },
  *set(source, offset = 0) {
    if (offset < 0 || offset + source.length > this.length) return this.set(source, offset);
    yield* copy(source, 0, this, offset, source.length);
  },
  *slice(start = 0, end = this.length) {
    const from = bounded(start, this.length);
    const count = Math.max(bounded(end, this.length) - from, 0);
    return yield* copy(this, from, new this.constructor(count), 0, count);
  },
};

function* grow(length) {
  if (dueAtAtomic()) yield IN_BUILT_IN;
  this.grow(length);
}

/** The classes whose constructors, and all their parents', have twins. */
const constructible = new WeakSet();

function* constructNothing() {}

export const runtime = {
  $dueAt: dueAt,
  $dueAtAtomic: dueAtAtomic,
  $dueAtLength: (buffer) => buffer instanceof SharedArrayBuffer && dueAtAtomic(),

  $unpausable(view, where) {
    if (!turn.isScheduled && --turn.left < 0) throw new Error(`${where} runs for ever`);
    if (turn.isScheduled && isShared(view)) throw new Unpausable(`the checker cannot pause at an access in ${where}`);
    return view;
  },

  $bulkTwin(receiver, method) {
    if (receiver instanceof SharedArrayBuffer) return method === "grow" ? grow : undefined;
    // `set` also copies out of shared memory.
    return isShared(receiver) || (method === "set" && ArrayBuffer.isView(receiver)) ? BULK_TWINS[method] : undefined;
  },

  $pair(plain, twin) {
    plain.$twin = twin;
    return plain;
  },

  $link(holder, key, twinKey) {
    holder[key].$twin = holder[twinKey];
  },

  $linkConstructor(type) {
    const parent = Object.getPrototypeOf(type);
    if (parent === Function.prototype || constructible.has(parent)) constructible.add(type);
    // Each class needs its own, or `borrowMethods` would give it another's.
    const value = type.prototype.$construct ?? constructNothing;
    Object.defineProperty(type.prototype, "$construct", { value });
  },

  *$new(type, args) {
    if (!constructible.has(type)) return new type(...args);
    const object = Object.create(type.prototype);
    return (yield* object.$construct(...args)) ?? object;
  },
};

/** Calls a function from a generator of the checker's own. */
export function* invoke(action, ...args) {
  return action.$twin === undefined ? action(...args) : yield* action.$twin(...args);
}
