// Runs the examples and a blocking queue in Chromium, from a minified bundle, on a page and in a worker.
import { deepStrictEqual } from "node:assert/strict";
import { cpSync, existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { bundle } from "./bundles.js";
import { runInChromium } from "./chromium.js";
import { root, run } from "./project.js";

/** These re-enter a lock after an `await`, which a browser cannot follow. */
const NEED_ASYNC_CONTEXT = ["connection-pool"];
/** These start Node's workers. workers.js starts a browser's. */
const NEED_NODE = ["word-count"];

const program = (examples) => `
  import { LinkedBlockingQueue, TimeUnit } from "java-util-concurrent";
  import { CopyOnWriteArrayList } from "java-util-concurrent/kotlin/coroutines";

  export default async function main() {
    const lines = [];
    const { log } = console;
    console.log = (...parts) => lines.push(parts.join(" "));
    ${examples.map((name) => `await import("./examples/${name}/main.ts");`).join("\n")}
    console.log = log;

    const queue = new LinkedBlockingQueue(1);
    const list = new CopyOnWriteArrayList();
    const written = list.write(async (draft) => {
      draft.add(await queue.take());
      draft.add(await queue.poll(1, TimeUnit.MILLISECONDS));
    });
    await queue.put("job");
    await written;
    return { lines, list: String(list) };
  }
`;

export async function checkInBrowser(project) {
  cpSync(join(root, "examples"), join(project, "examples"), { recursive: true });
  const examples = readdirSync(join(root, "examples")).filter(
    (name) =>
      existsSync(join(root, "examples", name, "main.ts")) && ![...NEED_ASYNC_CONTEXT, ...NEED_NODE].includes(name),
  );

  // The tests hold what the examples print under Node to the JVM's output.
  const underNode = (name) => run("npm", ["run", "-s", "ts", `examples/${name}/main.ts`], root);
  const expected = { text: examples.map(underNode).join(""), list: "[job, null]" };

  for (const result of await runInChromium(bundle(project, program(examples)))) {
    deepStrictEqual(result.lines ? { text: `${result.lines.join("\n")}\n`, list: result.list } : result, expected);
  }
}
