// Runs a minified bundle in headless Chromium, on a page and in a worker, served from this process on loopback.
import { deepStrictEqual } from "node:assert/strict";
import { once } from "node:events";
import { cpSync, existsSync, readdirSync } from "node:fs";
import { createServer } from "node:http";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";
import { bundle } from "./bundles.js";
import { root, run } from "./project.js";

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

const WORKER = 'import main from "/bundle.js"; main().then(postMessage, (error) => postMessage(String(error)));';
const IN_WORKER = `new Promise((resolve) => {
  const worker = new Worker("/worker.js", { type: "module" });
  worker.onmessage = (event) => resolve(event.data);
  worker.onerror = (event) => resolve("the worker failed: " + event.message);
})`;

function findChromium() {
  const onPath = process.env.PATH.split(delimiter).flatMap((folder) =>
    ["chromium", "google-chrome"].map((name) => join(folder, name)),
  );
  const found = process.env.CHROMIUM ?? onPath.find(existsSync);
  if (found === undefined) throw new Error("Chromium is missing: put `chromium` on PATH, or its path in CHROMIUM");
  return found;
}

export async function checkInBrowser(project) {
  cpSync(join(root, "examples"), join(project, "examples"), { recursive: true });
  const examples = readdirSync(join(root, "examples")).filter((name) =>
    existsSync(join(root, "examples", name, "main.ts")),
  );
  const files = { "/bundle.js": bundle(project, program(examples)), "/worker.js": WORKER };

  // The tests hold what the examples print under Node to the JVM's output.
  const underNode = (name) => run("npm", ["run", "-s", "ts", `examples/${name}/main.ts`], root);
  const expected = { text: examples.map(underNode).join(""), list: "[job, null]" };

  const server = createServer(({ url }, response) => {
    response.setHeader("content-type", url in files ? "text/javascript" : "text/html");
    response.end(files[url] ?? "<!doctype html><title>check</title>");
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const browser = await chromium
    .launch({ executablePath: findChromium(), args: ["--disable-background-networking", "--disable-quic"] })
    .catch((error) => {
      server.close();
      throw error;
    });
  try {
    const page = await browser.newPage();
    await page.goto(`http://127.0.0.1:${server.address().port}/`);
    for (const script of ['import("/bundle.js").then((module) => module.default())', IN_WORKER]) {
      const result = await page.evaluate(script);
      deepStrictEqual(result.lines ? { text: `${result.lines.join("\n")}\n`, list: result.list } : result, expected);
    }
  } finally {
    await browser.close();
    server.close();
  }
}
