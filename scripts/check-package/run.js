// `npm run check:package`: packs the library and tries the tarball as its users would, outside the checkout.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { checkInBrowser } from "./browser.js";
import { checkBundles } from "./bundles.js";
import { checkGitInstall, checkLoading, checkManifest, checkTypes } from "./consumer.js";
import { createProject, root, run } from "./project.js";
import { checkThreadsInBrowser } from "./threads.js";
import { checkWorkersInBrowser } from "./workers.js";

const scratch = mkdtempSync(join(tmpdir(), "package-check-"));
try {
  const [{ filename }] = JSON.parse(run("npm", ["pack", "--json", "--pack-destination", scratch], root));
  const tarball = join(scratch, filename);
  const project = createProject(join(scratch, "consumer"), [tarball]);
  const checks = {
    "publint and attw": () => checkManifest(tarball),
    "import and require": () => checkLoading(project),
    "minified bundles": () => checkBundles(project),
    "strict consumers": () => checkTypes(project),
    "headless Chromium": () => checkInBrowser(project),
    "threads in Chromium": () => checkThreadsInBrowser(project),
    "shared classes in Chromium": () => checkWorkersInBrowser(project),
    "install from git": () => checkGitInstall(join(scratch, "from-git")),
  };
  for (const [name, check] of Object.entries(checks)) console.log(`ok: ${name}${(await check()) ?? ""}`);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
