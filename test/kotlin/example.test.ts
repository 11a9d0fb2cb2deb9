import { expect } from "chai";
import { execFileSync } from "node:child_process";

describe("the settings example", () => {
  it("applies two loads in call order, and nothing of the broken one", () => {
    const args = ["--no-deprecation", "--import", "./scripts/register-ts-node.js", "examples/settings/main.ts"];
    expect(execFileSync(process.execPath, args, { encoding: "utf8" }).split("\n")).to.deep.equal([
      "while loading: {host=localhost, port=80}",
      "after site: {host=localhost, port=443, tls=on}",
      'broken refused: "port" has no value',
      "after user: {host=localhost, port=443, tls=on, theme=dark}",
      "",
    ]);
  });
});
