// Checks the reference in site/ against the declarations in dist/.
import { fileURLToPath } from "node:url";
import { readApi } from "./api.js";
import { countMethods, faultsOf } from "./rules.js";
import { readSite } from "./site.js";

const root = fileURLToPath(new URL("../../..", import.meta.url));
const site = readSite(`${root}site`);
const faults = faultsOf(site, readApi(root));
for (const fault of faults) console.error(fault);
if (faults.length > 0) process.exitCode = 1;

const { methods, throwing } = countMethods(site);
console.log(`${site.pages.size} pages, ${faults.length} faults. ${throwing} of ${methods} methods show an exception.`);
