// Removes the build output, so that a package never holds the remains of a deleted source file.
import { rmSync } from "node:fs";

rmSync(new URL("../dist", import.meta.url), { recursive: true, force: true });
