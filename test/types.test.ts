import { expect } from "chai";
import { readdirSync } from "node:fs";
import { compile } from "./support/compiler.js";
import { implementsChecks, inferenceChecks } from "./support/interfaceChecks.js";

describe("types", () => {
  for (const name of readdirSync("test/types").filter((name) => name.endsWith(".ts"))) {
    const compiled = compile({ path: `test/types/${name}` });
    it(`accept and refuse what test/types/${name} says`, async () => {
      expect((await compiled()).errors).to.deep.equal([]);
    });
  }

  const inference = compile({ path: "test/inference.ts", text: inferenceChecks() });
  it("are inferred from every class and interface, as each interface that it has", async () => {
    expect((await inference()).errors).to.deep.equal([]);
  });

  const implementations = compile({ path: "test/implementations.ts", text: implementsChecks() });
  it("let a class implement each collection interface", async () => {
    expect((await implementations()).errors).to.deep.equal([]);
  });

  const wrong = compile({
    path: "test/wrong.ts",
    text: 'import { List } from "../src/index.js"; List.of(1).get("0");',
  });
  it("would fail if a line there did not compile", async () => {
    expect((await wrong()).errors.join()).to.include("'string' is not assignable");
  });

  const lines = [
    'import { ArrayList, CopyOnWriteArrayList, LinkedList, type List } from "java-util-concurrent";',
    "new ArrayList([1]).remove(0); // flagged",
    "new CopyOnWriteArrayList([1]).remove(0); // flagged",
    "new LinkedList([1]).remove(0); // flagged",
    "(new ArrayList([1]) as List<number>).remove(0); // flagged",
    "(new ArrayList(['a']) as List<string>).remove(0);",
    "new ArrayList(['a']).remove(0);",
    "new LinkedList([1]).remove();",
    "new ArrayList([1]).removeAt(0);",
  ];
  const removals = compile({ path: "test/deprecation.ts", text: lines.join("\n") });
  it("flag remove(number) as deprecated on lists of numbers, and only there", async () => {
    expect((await removals()).deprecatedLines).to.deep.equal(lines.filter((line) => line.endsWith("// flagged")));
  });
});
