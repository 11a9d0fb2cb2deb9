// What an editor shows for each public signature of the built package, read from TypeScript's language service.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { posix, resolve } from "node:path";
import type * as TypeScript from "typescript";

// An `import` would first search its 9 MB of CommonJS for the names of exports.
const ts: typeof TypeScript = createRequire(import.meta.url)("typescript");

export interface Hover {
  text: string;
  /** Each tag, as `name text`. */
  tags: string[];
}

export interface Overload extends Hover {
  /** Such as `ArrayDeque.remove(o)`, or `kotlin/List.get(index)`. */
  title: string;
  /** The export that has the method. */
  owner: string;
  /** A constructor is called `new`. An exported function has the empty name. */
  method: string;
  parameters: string[];
  /** The class or interface that the hover names, if there is one. */
  declaredIn: string | undefined;
  /** Whether it belongs to a property that holds a function, rather than to a method. */
  isProperty: boolean;
  /** Whether the editor filled in what the declaration's own comment lacks. */
  isGuessed: boolean;
  /** The condition of each exception. */
  throws: Map<string, string>;
  /** The name of the result's class or interface. */
  returns(): string | undefined;
  accepts(argumentCount: number): boolean;
  /** The types of the parameters and the result, as text. */
  types(): string;
}

const DIST = `${resolve("dist").replaceAll("\\", "/")}/`;
const PROGRAM = posix.join(DIST, "../build/hovered.mts");
const ENTRY_POINTS = Object.entries<{ types: string }>(JSON.parse(readFileSync("package.json", "utf8")).exports).map(
  ([name, { types }]) => ({ prefix: name === "." ? "" : `${name.slice(2)}/`, path: posix.join(DIST, "..", types) }),
);
const OPTIONS = { strict: true, module: ts.ModuleKind.NodeNext, lib: ["lib.es2022.d.ts"], types: [] };
const FULL_TEXT = ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;
const sharedFiles = ts.createDocumentRegistry();

const textOf = (parts?: TypeScript.SymbolDisplayPart[]) => ts.displayPartsToString(parts).replace(/\s+/g, " ");
const hoverOf = (text?: TypeScript.SymbolDisplayPart[], tags: TypeScript.JSDocTagInfo[] = []): Hover => ({
  text: textOf(text),
  tags: tags.map((tag) => `${tag.name} ${textOf(tag.text)}`),
});

export class Editor {
  private readonly service: TypeScript.LanguageService;
  private readonly checker: TypeScript.TypeChecker;
  private readonly byMethod = new Map<string, Overload[]>();
  /** The names that can be imported. One from another entry point than the main one is such as `kotlin/List`. */
  readonly exports = new Set<string>();
  /** Those of the exported functions, and of the instance and static methods of the exported types. */
  readonly overloads: Overload[] = [];

  /**
   * @param program a user's file, to hover over
   * @param replaced other texts for files of dist/, by their paths in it
   */
  constructor(
    private readonly program = "",
    replaced: Record<string, string> = {},
  ) {
    const readFile = (path: string) =>
      path === PROGRAM ? program : (replaced[path.replace(DIST, "")] ?? ts.sys.readFile(path));
    const host: TypeScript.LanguageServiceHost = {
      getCompilationSettings: () => OPTIONS,
      getScriptFileNames: () => [PROGRAM, ...ENTRY_POINTS.map(({ path }) => path)],
      getScriptVersion: (path) => (path.replace(DIST, "") in replaced ? "replaced" : path === PROGRAM ? program : ""),
      getScriptSnapshot: (path) => ts.ScriptSnapshot.fromString(readFile(path) ?? ""),
      getCurrentDirectory: ts.sys.getCurrentDirectory,
      getDefaultLibFileName: ts.getDefaultLibFilePath,
      fileExists: ts.sys.fileExists,
      readFile,
    };
    this.service = ts.createLanguageService(host, sharedFiles);
    const built = this.service.getProgram()!;
    this.checker = built.getTypeChecker();
    for (const { prefix, path } of ENTRY_POINTS) {
      this.readExports(this.checker.getSymbolAtLocation(built.getSourceFile(path)!)!, prefix);
    }
    for (const overload of this.overloads) {
      const { owner, method } = overload;
      this.byMethod.set(`${owner}.${method}`, [...this.overloadsOf(owner, method), overload]);
    }
  }

  overloadsOf(owner: string, method: string): Overload[] {
    return this.byMethod.get(`${owner}.${method}`) ?? [];
  }

  /** The hover over the method of this call in the program. */
  hoverOver(call: string): Hover {
    const info = this.service.getQuickInfoAtPosition(PROGRAM, this.program.indexOf(call) + call.indexOf("(") - 1);
    return hoverOf(info?.documentation, info?.tags);
  }

  private readExports(container: TypeScript.Symbol, prefix: string): void {
    for (const alias of this.checker.getExportsOfModule(container)) {
      const symbol = alias.flags & ts.SymbolFlags.Alias ? this.checker.getAliasedSymbol(alias) : alias;
      // The static members of a class count among the exports of a namespace of the same name.
      if (symbol.flags & ts.SymbolFlags.ClassMember && !(symbol.flags & ts.SymbolFlags.Type)) continue;
      const name = prefix + alias.name;
      this.exports.add(name);
      this.overloads.push(...this.overloadsIn(name, symbol));
      if (symbol.flags & ts.SymbolFlags.Module) this.readExports(symbol, `${name}.`);
    }
  }

  private overloadsIn(owner: string, symbol: TypeScript.Symbol): Overload[] {
    const { checker } = this;
    const sides: TypeScript.Type[] = [];
    if (symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface)) {
      sides.push(checker.getDeclaredTypeOfSymbol(symbol));
    }
    if (symbol.flags & ts.SymbolFlags.Value) sides.push(checker.getTypeOfSymbol(symbol));
    const methods = sides.flatMap((side) => [
      { name: "new", signatures: side.getConstructSignatures() },
      { name: "", signatures: symbol.flags & ts.SymbolFlags.Function ? side.getCallSignatures() : [] },
      ...side
        .getProperties()
        .filter((property) => property.declarations?.some(isPublished) && !property.name.includes("hasInstance"))
        .map((property) => ({
          name: checker.symbolToString(property),
          signatures: checker.getTypeOfSymbol(property).getCallSignatures(),
          property,
        })),
    ]);
    return methods.flatMap(({ name, signatures, property }) =>
      signatures
        .filter(({ declaration }) => declaration !== undefined && isPublished(declaration))
        .map((signature) => this.describe(owner, name, signature, property)),
    );
  }

  private describe(owner: string, method: string, signature: TypeScript.Signature, property?: TypeScript.Symbol) {
    const { checker } = this;
    // For a property that holds a function, an editor shows the comment of the property.
    const isProperty = property !== undefined && !(property.flags & ts.SymbolFlags.Method);
    const [written] = ts.getJSDocCommentsAndTags(isProperty ? property.valueDeclaration! : signature.declaration!);
    const hover = isProperty
      ? hoverOf(property.getDocumentationComment(checker), property.getJsDocTags(checker))
      : hoverOf(signature.getDocumentationComment(checker), signature.getJsDocTags());
    const declared = signature.parameters.map((each) => each.valueDeclaration as TypeScript.ParameterDeclaration);
    const parameters = signature.parameters.map(({ name }) => name);
    const required = declared.filter((each) => !each.questionToken && !each.dotDotDotToken).length;
    const exceptions = hover.tags.map((tag) => /^throws (\S+) ?(.*)/.exec(tag)).filter((match) => match !== null);
    return {
      ...hover,
      title: `${owner}${method && "."}${method}(${parameters.join(", ")})`,
      owner,
      method,
      parameters,
      declaredIn: (signature.declaration!.parent as TypeScript.InterfaceDeclaration).name?.text,
      isProperty,
      isGuessed: !written?.comment || ((written as TypeScript.JSDoc).tags?.length ?? 0) !== hover.tags.length,
      throws: new Map(exceptions.map(([, name, condition]) => [name, condition])),
      returns: () => signature.getReturnType().getNonNullableType().getSymbol()?.name,
      accepts: (count: number) => count >= required && (count <= declared.length || !!declared.at(-1)?.dotDotDotToken),
      types: () => checker.signatureToString(signature, undefined, FULL_TEXT).replace(/\b_/g, ""),
    };
  }
}

function isPublished(declaration: TypeScript.Declaration): boolean {
  const isPrivate = ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Private;
  return !isPrivate && declaration.getSourceFile().fileName.startsWith(DIST);
}
