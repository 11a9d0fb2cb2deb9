// What the reference must show and must not, asked of the TypeScript compiler and not of TypeDoc.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";

const { SymbolFlags } = ts;

/** Reads each export as `{ entryPoint, name, pageName, members }`, and the names of the types in src/ that none exports. */
export function readApi(root) {
  const manifest = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  const files = Object.entries(manifest.exports).map(([path, { types }]) => [path, join(root, types)]);
  const options = {
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.NodeNext,
    lib: ["lib.es2022.d.ts"],
    types: [],
  };
  const program = ts.createProgram(
    files.map(([, file]) => file),
    options,
  );
  const checker = program.getTypeChecker();

  const isShown = (declaration) =>
    !program.isSourceFileDefaultLibrary(declaration.getSourceFile()) &&
    !(ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Private);

  /** The static members, the nested types and the instance members, but not those named by a symbol. */
  function membersOf(symbol) {
    const hasStatics = symbol.flags & SymbolFlags.Value && /^[A-Z]/.test(symbol.name);
    const hasInstances = symbol.flags & (SymbolFlags.Class | SymbolFlags.Interface);
    // A nested class is listed by the class that declares it, and not again by each subclass.
    const isListed = ({ name }) =>
      !(symbol.flags & SymbolFlags.Class) || symbol.exports.has(name) || !/^[A-Z][a-z]/.test(name);
    return [
      ...(hasStatics ? checker.getTypeOfSymbol(symbol).getProperties().filter(isListed) : []),
      ...(symbol.flags & SymbolFlags.Module ? checker.getExportsOfModule(symbol) : []),
      ...(hasInstances ? checker.getDeclaredTypeOfSymbol(symbol).getProperties() : []),
    ].filter(({ name, declarations }) => /^[a-z]/i.test(name) && declarations?.some(isShown));
  }

  const exports = files.flatMap(([path, file]) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file))).map((exported) => {
      const symbol = exported.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
      // A second name, like `JavaMap`, leads to the page of the first.
      const members = (symbol.name === exported.name ? membersOf(symbol) : []).map((member) => ({
        name: member.name,
        exceptions: member.flags & SymbolFlags.Method ? exceptionsOf(member) : [],
      }));
      return { entryPoint: manifest.name + path.slice(1), name: exported.name, pageName: symbol.name, members };
    }),
  );

  const known = new Set(exports.flatMap(({ name, members }) => [name, ...members.map((member) => member.name)]));
  return { exports, unexported: declaredTypes(join(root, "src")).filter((name) => !known.has(name)) };
}

/** The exceptions that an editor shows for a method, over all its overloads. */
function exceptionsOf({ declarations }) {
  const tags = declarations.flatMap((declaration) => ts.getAllJSDocTags(declaration, ts.isJSDocThrowsTag));
  return [...new Set(tags.flatMap((tag) => /^@throws (\w*(?:Exception|Error))\b/.exec(tag.getText())?.[1] ?? []))];
}

function declaredTypes(folder) {
  const sources = readdirSync(folder, { recursive: true }).filter((file) => file.endsWith(".ts"));
  const declaration = /^(?:export )?(?:abstract |const )?(?:class|interface|type|enum) (\w+)/gm;
  const names = sources.flatMap((file) => [...readFileSync(join(folder, file), "utf8").matchAll(declaration)]);
  return [...new Set(names.map(([, name]) => name))];
}
