// Runs a bundle in headless Chromium, served from this process on loopback.
import { once } from "node:events";
import { existsSync } from "node:fs";
import { createServer } from "node:http";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

const MOST_MILLIS = 600_000;

const ON_PAGE = 'import("/bundle.js").then((module) => module.default())';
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

/** Calls the default export of `bundle` on a page and then in a worker, and returns both results. */
export function runInChromium(bundle) {
  return withPage(bundle, {}, async (page) => [await page.evaluate(ON_PAGE), await page.evaluate(IN_WORKER)]);
}

/** Calls the default export of `bundle` on a page whose files are served with `headers`. */
export function runOnPage(bundle, headers = {}) {
  return withPage(bundle, headers, (page) => page.evaluate(ON_PAGE));
}

async function withPage(bundle, headers, use) {
  const files = { "/bundle.js": bundle, "/worker.js": WORKER };
  const server = createServer(({ url }, response) => {
    response.writeHead(200, { ...headers, "content-type": url in files ? "text/javascript" : "text/html" });
    response.end(files[url] ?? "<!doctype html><title>check</title>");
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const browser = await chromium
    .launch({ executablePath: findChromium(), args: ["--disable-background-networking", "--disable-quic"] })
    .catch((error) => {
      server.close();
      throw error;
    });
  // Closing the browser ends a program that hangs, with an error.
  const watchdog = setTimeout(() => browser.close(), MOST_MILLIS);
  try {
    const page = await browser.newPage();
    await page.goto(`http://127.0.0.1:${server.address().port}/`);
    return await use(page);
  } finally {
    clearTimeout(watchdog);
    await browser.close();
    server.close();
  }
}
