// Finds the suites. Each file in suites/ is one; README.md beside this file says what it exports.
import { readdirSync } from "node:fs";

export const suiteNames = readdirSync(new URL("suites", import.meta.url))
  .filter((file) => file.endsWith(".js"))
  .map((file) => file.slice(0, -".js".length));

/** A name with a folder, such as `workers/queues`, is that of a suite which belongs to another part. */
export const loadSuite = (name) => import(name.includes("/") ? `./${name}.js` : `./suites/${name}.js`);
