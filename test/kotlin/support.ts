import { expect } from "chai";

/** Asserts that `action` throws or rejects with exactly this class, so that one test serves both variants. */
export async function expectFailure(action, type, message = "") {
  const error = await (async () => action())().then(
    () => expect.fail(`expected ${type.name}`),
    (error) => error,
  );
  expect(error.constructor).to.equal(type);
  expect(error.message).to.include(message);
  return error;
}

export function fail() {
  throw new RangeError("the block failed");
}

/** Resolves once all pending promise callbacks have run, and Node has reported unhandled rejections. */
export const settle = () => new Promise((resolve) => setImmediate(resolve));

export const ignoringCase = (a, b) => a.toLowerCase().localeCompare(b.toLowerCase());

export const isEven = (n) => n % 2 === 0;
