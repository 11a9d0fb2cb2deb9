// Installs the locked development dependencies, unless they are all there already.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";

const root = new URL("..", import.meta.url);
const readJson = (path) => JSON.parse(readFileSync(new URL(path, root), "utf8"));
const locked = readJson("package-lock.json").packages;

function isInstalled(name) {
  const folder = `node_modules/${name}`;
  const manifest = `${folder}/package.json`;
  return existsSync(new URL(manifest, root)) && readJson(manifest).version === locked[folder].version;
}

if (!Object.keys(locked[""].devDependencies).every(isInstalled)) {
  console.error("Installing development dependencies (npm ci)");
  const { status } = spawnSync("npm ci --include=dev --ignore-scripts", { cwd: root, shell: true, stdio: [0, 2, 2] });
  process.exit(status ?? 1);
}
