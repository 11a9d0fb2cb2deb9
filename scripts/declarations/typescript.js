import { createRequire } from "node:module";

// An `import` would first search its 9 MB of CommonJS for the names of exports.
export const ts = createRequire(import.meta.url)("typescript");
