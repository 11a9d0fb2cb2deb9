import { dirname, relative } from "node:path";
import { commentOn } from "./comments.js";
import { isRule, parseRule } from "./exceptions.js";
import { memoized } from "./memoized.js";
import { ts } from "./typescript.js";

export const hasModifier = (node, flags) => (ts.getCombinedModifierFlags(node) & flags) !== 0;

export const isTypeDeclaration = (node) => ts.isClassDeclaration(node) || ts.isInterfaceDeclaration(node);

export const nameOf = memoized((member) =>
  ts.isConstructorDeclaration(member) ? "constructor" : (member.name?.getText() ?? ""),
);

/** The source puts `_` before a parameter that its body does not use, which is nothing to a caller. */
export const parametersOf = memoized(
  (member) => member.parameters?.map(({ name }) => name.getText().replace(/^_/, "")) ?? [],
);

/** A class or an interface, with all the declarations that merge into it. */
export class Type {
  static #bySymbol = new WeakMap();

  static of(declaration, checker) {
    const symbol = checker.getSymbolAtLocation(declaration.name);
    if (!Type.#bySymbol.has(symbol)) Type.#bySymbol.set(symbol, new Type(symbol, checker));
    return Type.#bySymbol.get(symbol);
  }

  constructor(symbol, checker) {
    this.symbol = symbol;
    this.checker = checker;
    const declarations = symbol.declarations.filter(isTypeDeclaration);
    /** The class comes before an interface of the same name. */
    this.declarations = declarations.toSorted((a, b) => ts.isClassDeclaration(b) - ts.isClassDeclaration(a));
    this.main = this.declarations[0];
    this.isClass = ts.isClassDeclaration(this.main);
    this.isAbstract = hasModifier(this.main, ts.ModifierFlags.Abstract);
    this.members = this.declarations.flatMap((declaration) => [...declaration.members]);
    this.rules = rulesOn(this.main, this);

    /** Each parent, with the `extends` or `implements` entry that names it. */
    this.parents = this.declarations
      .flatMap((declaration) => declaration.heritageClauses?.flatMap((clause) => [...clause.types]) ?? [])
      .flatMap((entry) => {
        const declaration = this.#symbolAt(entry.expression)?.declarations?.find(isTypeDeclaration);
        return declaration ? [{ entry, type: Type.of(declaration, checker) }] : [];
      });

    const reached = [this, ...this.parents.flatMap(({ type }) => type.lineage)];
    /** This type and all those above it, each before its own parents. */
    this.lineage = reached.filter((type, i) => reached.lastIndexOf(type) === i);
  }

  /** What it has without declaring it, and could declare: for each member, the declarations of its overloads. */
  inheritedMembers() {
    const { checker } = this;
    const unrepeatable = ts.ModifierFlags.Abstract | ts.ModifierFlags.NonPublicAccessibilityModifier;
    return checker
      .getPropertiesOfType(checker.getDeclaredTypeOfSymbol(this.symbol))
      .filter((property) => property.flags & ts.SymbolFlags.Method || (!this.isClass && property.valueDeclaration))
      .map((property) => property.declarations)
      .filter(([first]) => !this.members.includes(first) && !hasModifier(first, unrepeatable));
  }

  /** The source of `node`, which is part of the declaration of `owner`, as this type would have to write it. */
  restate(node, owner) {
    if (ts.isParameter(node.parent) && node.parent.name === node) return node.getText().replace(/^_/, "");
    if (ts.isImportTypeNode(node)) throw new Error(`Cannot restate ${node.getText()}: give the member a named type.`);
    if (ts.isIdentifier(node) && (node.parent.typeName === node || node.parent.exprName === node)) {
      return this.#restateName(node, owner);
    }
    const { text } = node.getSourceFile();
    let result = "";
    let position = node.getStart();
    ts.forEachChild(node, (child) => {
      result += text.slice(position, child.getStart()) + this.restate(child, owner);
      position = child.end;
    });
    return result + text.slice(position, node.end);
  }

  #restateName(name, owner) {
    const symbol = this.#symbolAt(name);
    const declaration = symbol?.declarations?.[0];
    if (declaration === undefined) return name.text; // A global.
    if (ts.isTypeParameterDeclaration(declaration)) {
      const isOfOwner = owner !== this && owner.declarations.includes(declaration.parent);
      return isOfOwner ? this.#typeArgument(declaration, owner) : name.text;
    }
    const [here, there] = [this.main, declaration].map((node) => node.getSourceFile().fileName);
    if (here === there) return symbol.name;
    const path = relative(dirname(here), there)
      .replaceAll("\\", "/")
      .replace(/d\.ts$/, "js");
    return `import("${path.startsWith(".") ? path : `./${path}`}").${symbol.name}`;
  }

  /** What a type parameter of `owner` stands for in this type. */
  #typeArgument(parameter, owner) {
    const child = this.lineage.find(({ parents }) => parents.some(({ type }) => type === owner));
    const { entry } = child.parents.find(({ type }) => type === owner);
    const given = entry.typeArguments?.[parameter.parent.typeParameters.indexOf(parameter)];
    const text = given ? this.restate(given, child) : this.restate(parameter.default, owner);
    return /[|&]|=>/.test(text) ? `(${text})` : text;
  }

  #symbolAt(name) {
    const symbol = this.checker.getSymbolAtLocation(name);
    return symbol && symbol.flags & ts.SymbolFlags.Alias ? this.checker.getAliasedSymbol(symbol) : symbol;
  }
}

export function rulesOn(declaration, owner) {
  const tags = commentOn(declaration).tags.filter(isRule);
  return tags.map((tag) => ({ ...parseRule(tag), owner }));
}
