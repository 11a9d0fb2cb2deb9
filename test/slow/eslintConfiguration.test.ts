// Runs the ESLint configuration of docs/threads.md, as printed there, on a program that uses the built package.
import { expect } from "chai";
import { ESLint } from "eslint";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";

const FOLDER = resolve("build/eslint-configuration");

/** A comment names the rule that its line must break. All other lines must pass. */
const PROGRAM = `
import { ArrayList, CountDownLatch, LinkedBlockingQueue, Objects, ReentrantLock, synchronized, Thread, TimeUnit } from "java-util-concurrent";

const [lock, latch, queue, numbers] = [new ReentrantLock(), new CountDownLatch(1), new LinkedBlockingQueue<number>(), new ArrayList<number>()];

export async function wrong() {
  lock.lock(); // no-floating-promises
  synchronized(lock, () => {}); // no-floating-promises
  if (!queue.offer(1, 1, TimeUnit.SECONDS)) return; // no-misused-promises
  while (latch.await(1, TimeUnit.SECONDS)) break; // no-misused-promises
  numbers.remove(1); // no-deprecated
  new Thread(latch.countDown); // unbound-method
  try {
    return queue.take(); // return-await
  } finally {
    lock.unlock();
  }
}

export async function right() {
  await lock.lock();
  await synchronized(lock, async () => {});
  if (!queue.offer(1) || !(await queue.offer(1, 1, TimeUnit.SECONDS))) return;
  numbers.removeAt(1);
  new ArrayList<string>().remove(1);
  numbers.removeIf(Objects.isNull);
  new Thread(async () => latch.countDown()).start();
  try {
    return await queue.take();
  } finally {
    lock.unlock();
  }
}

export class Worker extends Thread {
  override async run() {
    await Thread.sleep(1);
  }
}
`;

describe("the ESLint configuration in the guide to threads", () => {
  it("flags each slip, and nothing else", async () => {
    const [, configuration] = /^```js\n(.*?)^```/ms.exec(readFileSync("docs/threads.md", "utf8"));
    const compilerOptions = { strict: true, target: "es2022", module: "nodenext", types: [], skipLibCheck: true };
    rmSync(FOLDER, { recursive: true, force: true });
    mkdirSync(FOLDER, { recursive: true });
    writeFileSync(`${FOLDER}/eslint.config.js`, configuration);
    writeFileSync(`${FOLDER}/tsconfig.json`, JSON.stringify({ compilerOptions }));
    writeFileSync(`${FOLDER}/program.ts`, PROGRAM);

    const [{ messages }] = await new ESLint({ cwd: FOLDER }).lintFiles("program.ts");
    const expected = PROGRAM.split("\n").flatMap((line, i) => {
      const rule = / \/\/ (.*)/.exec(line)?.[1];
      return rule ? [`${i + 1}: @typescript-eslint/${rule}`] : [];
    });
    expect(messages.map(({ line, ruleId, message }) => `${line}: ${ruleId ?? message}`)).to.eql(expected);
  });
});
