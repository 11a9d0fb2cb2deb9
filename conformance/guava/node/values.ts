// Values on the wire, and the handles of both sides' objects. The other end is Values.java.
import * as java from "java-util-concurrent";
import { AnEnum } from "./AnEnum.js";
import { type CallJava, standInFor } from "./java-objects.js";
import { getByte, getInt, getString, putByte, putDouble, putInt, putString } from "./pipe.js";

const [
  NULL,
  UNDEFINED,
  FALSE,
  TRUE,
  INT,
  DOUBLE,
  STRING,
  NODE_OBJECT,
  JAVA_OBJECT,
  NODE_ARRAY,
  JAVA_ARRAY,
  CONSTANT,
  ENUM_CLASS,
] = Array(13).keys();

/** In the order of NodeObject.java. A proxy implements just those that the package's own `instanceof` grants. */
const INTERFACES: { [Symbol.hasInstance](value: unknown): boolean }[] = [
  java.Collection,
  java.List,
  java.Set,
  java.SortedSet,
  java.NavigableSet,
  java.Queue,
  java.Map,
  java.SortedMap,
  java.NavigableMap,
  java.ConcurrentMap,
  java.ConcurrentNavigableMap,
  java.Map.Entry,
];

export class Values {
  /** Our objects that Java holds, by handle. The first is never released. */
  private readonly lent: object[];
  private readonly lentHandles = new Map<object, number>();
  /** What stands in here for Java's objects, by handle. */
  private standIns: object[] = [];
  private readonly javaHandles = new Map<object, number>();

  constructor(
    library: object,
    private readonly callJava: CallJava,
  ) {
    this.lent = [library];
  }

  release(): void {
    this.lent.length = 1;
    this.lentHandles.clear();
    this.standIns = [];
    this.javaHandles.clear();
  }

  readAll(): unknown[] {
    const values = [];
    for (let count = getInt(); count > 0; count--) values.push(this.read());
    return values;
  }

  read(): unknown {
    const tag = getByte();
    switch (tag) {
      case NULL:
        return null;
      case FALSE:
      case TRUE:
        return tag === TRUE;
      case INT:
        return getInt();
      case STRING:
        return getString();
      case CONSTANT:
        return AnEnum.fromJava(getString(), getInt());
      case ENUM_CLASS:
        return AnEnum;
      case NODE_OBJECT:
        return this.lent[getInt()];
      case JAVA_OBJECT: {
        const handle = getInt();
        const kind = getByte();
        return this.standIns[handle] ?? this.remember(handle, standInFor(kind, this.callJava));
      }
      case JAVA_ARRAY:
        return this.remember(getInt(), this.readAll());
      default:
        throw new Error(`Java sent the unknown tag ${tag}`);
    }
  }

  writeAll(values: unknown[]): void {
    putInt(values.length);
    for (const value of values) this.write(value);
  }

  write(value: unknown): void {
    if (value === null) putByte(NULL);
    else if (value === undefined) putByte(UNDEFINED);
    else if (typeof value === "boolean") putByte(value ? TRUE : FALSE);
    else if (typeof value === "number") this.writeNumber(value);
    else if (typeof value === "string") {
      putByte(STRING);
      putString(value);
    } else if (value instanceof AnEnum) {
      putByte(CONSTANT);
      putString(value.name());
    } else this.writeObject(value);
  }

  private writeNumber(value: number): void {
    const isInt = (value | 0) === value;
    putByte(isInt ? INT : DOUBLE);
    (isInt ? putInt : putDouble)(value);
  }

  private writeObject(value: object): void {
    const javaHandle = this.javaHandles.get(value);
    if (javaHandle !== undefined) {
      putByte(Array.isArray(value) ? JAVA_ARRAY : JAVA_OBJECT);
      putInt(javaHandle);
      if (Array.isArray(value)) this.writeAll(value);
    } else if (Array.isArray(value)) {
      putByte(NODE_ARRAY);
      this.writeAll(value);
    } else {
      if (!this.lentHandles.has(value)) this.lentHandles.set(value, this.lent.push(value) - 1);
      putByte(NODE_OBJECT);
      putInt(this.lentHandles.get(value)!);
      putInt(INTERFACES.reduce((bits, type, i) => (value instanceof type ? bits | (1 << i) : bits), 0));
    }
  }

  private remember(handle: number, standIn: object): object {
    this.javaHandles.set(standIn, handle);
    return (this.standIns[handle] = standIn);
  }
}
