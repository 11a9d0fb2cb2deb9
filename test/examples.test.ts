import { expect } from "chai";
import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";

describe("examples", () => {
  for (const name of readdirSync("examples").filter((name) => existsSync(`examples/${name}/Main.java`))) {
    it(`the port of ${name} prints what the JVM prints`, () => {
      const args = ["--no-deprecation", "--import", "./scripts/register-ts-node.js", `examples/${name}/main.ts`];
      const output = execFileSync(process.execPath, args, { encoding: "utf8" });
      expect(output).to.equal(readFileSync(`examples/${name}/jvm-output.txt`, "utf8"));
    });
  }
});
