import { expect } from "chai";
import { spawnSync } from "node:child_process";
import ts from "typescript";

describe("types", () => {
  it("accept and refuse what test/types says", () => {
    const tsc = spawnSync(process.execPath, ["node_modules/typescript/bin/tsc", "-p", "test/types"], {
      encoding: "utf8",
    });
    expect(tsc.stdout + tsc.stderr).to.equal("");
    expect(tsc.status).to.equal(0);
  });

  it("flag remove(number) as deprecated on lists of numbers, and only there", () => {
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
    const file = ts.sys.resolvePath("test/deprecation.ts");
    const read = (name) => (name === file ? lines.join("\n") : ts.sys.readFile(name));
    const service = ts.createLanguageService({
      getCompilationSettings: () => ({
        strict: true,
        module: ts.ModuleKind.NodeNext,
        types: [],
        lib: ["lib.es2022.d.ts"],
      }),
      getScriptFileNames: () => [file],
      getScriptVersion: () => "1",
      getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(read(name) ?? ""),
      getCurrentDirectory: ts.sys.getCurrentDirectory,
      getDefaultLibFileName: ts.getDefaultLibFilePath,
      fileExists: ts.sys.fileExists,
      readFile: read,
    });
    const flagged = service
      .getSuggestionDiagnostics(file)
      .filter((diagnostic) => diagnostic.reportsDeprecated)
      .map((diagnostic) => lines[diagnostic.file.getLineAndCharacterOfPosition(diagnostic.start).line]);
    expect(flagged).to.deep.equal(lines.filter((line) => line.endsWith("// flagged")));
  });
});
