import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect } from "chai";
import { findJdk } from "../../conformance/jdk.js";

describe("findJdk", () => {
  let root;
  before(() => (root = mkdtempSync(join(tmpdir(), "jdks-"))));
  after(() => rmSync(root, { recursive: true }));

  function install(version, tools = ["java", "javac"]) {
    const home = join(root, version);
    mkdirSync(join(home, "bin"), { recursive: true });
    writeFileSync(join(home, "release"), `IMPLEMENTOR="Test"\nJAVA_VERSION="${version}"\n`);
    for (const tool of tools) for (const suffix of ["", ".exe"]) writeFileSync(join(home, "bin", tool + suffix), "");
    return home;
  }

  it("prefers the exact version to a later one", () => {
    expect(findJdk(25, [install("26"), install("25.0.1")]).version).to.equal(25);
  });

  it("takes a later version when it must", () => {
    expect(findJdk(25, [install("17.0.9"), install("26")]).version).to.equal(26);
  });

  it("names the older JDKs that it found, and the remedy", () => {
    expect(() => findJdk(25, [install("1.8.0_402")])).to.throw(/JDK 25 or later.*only JDK 8 in .*set JAVA_HOME/);
  });

  it("passes over a JRE and a folder that does not exist", () => {
    expect(() => findJdk(25, [install("25.0.2", ["java"]), join(root, "none")])).to.throw(/no JDK was found/);
  });
});
