// The Node process that Java starts: it answers calls until its input closes. Bridge.java describes the messages.
import * as java from "java-util-concurrent";
import * as workers from "java-util-concurrent/workers";
import * as broken from "./broken.js";
import { getByte, getString, putByte, putString, receive, send } from "./pipe.js";
import { Values } from "./values.js";

const [CALL, RETURN, THROW, RELEASE] = Array(4).keys();

const classes = { ...java, ...workers, ...broken } as unknown as Record<string, new (...args: unknown[]) => Error>;

function classNamed(name: string) {
  if (!(name in classes)) throw new Error(`the package does not export ${name}`);
  return classes[name];
}

function invoke(target: unknown, name: string, args: unknown[]): unknown {
  const method = (target as Record<string, unknown>)[name];
  if (typeof method !== "function") throw new Error(`${(target as object).constructor.name} has no method ${name}`);
  return method.apply(target, args);
}

/** What Library.java declares. */
const library = {
  construct: (name: string, args: unknown[]) => new (classNamed(name))(...args),
  callStatic: (name: string, method: string, args: unknown[]) => invoke(classNamed(name), method, args),
};

const values = new Values(library, callJava);

/** For an exception that a callback threw, the Java original, which is what Java gets back. */
const originals = new WeakMap<Error, unknown>();

function callJava(target: object, name: string, args: unknown[]): unknown {
  putByte(CALL);
  values.write(target);
  putString(name);
  values.writeAll(args);
  send();
  return answerUntilReply();
}

function answerUntilReply(): unknown {
  for (;;) {
    receive();
    let message = getByte();
    for (; message === RELEASE; message = getByte()) values.release();
    if (message === RETURN) return values.read();
    if (message === THROW) throw readException();
    answer(values.read(), getString(), values.readAll());
    send();
  }
}

function answer(target: unknown, name: string, args: unknown[]): void {
  let result;
  try {
    result = invoke(target, name, args);
  } catch (thrown) {
    writeException(thrown instanceof Error ? thrown : new Error(`${String(thrown)} was thrown`));
    return;
  }
  putByte(RETURN);
  values.write(result);
}

function readException(): Error {
  const exception = new (classes[getString()] ?? Error)(getString());
  originals.set(exception, values.read());
  return exception;
}

function writeException(error: Error): void {
  putByte(THROW);
  putString(error.name);
  putString(error instanceof java.RuntimeException ? error.message : String(error.stack));
  values.write(originals.get(error) ?? null);
}

Error.stackTraceLimit = 3; // Millions of exceptions are thrown, and only the top of an unexpected one is read.
answerUntilReply();
