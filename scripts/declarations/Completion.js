import { commentOn, format, inherit, renameParameters } from "./comments.js";
import { isRule, withExceptions } from "./exceptions.js";
import { memoized } from "./memoized.js";
import { hasModifier, isTypeDeclaration, nameOf, parametersOf, rulesOn, Type } from "./Type.js";
import { ts } from "./typescript.js";

const INDENT = "    ";
const NO_COMMENT = { text: "", tags: [] };

/** Takes declaration files as a map from path to text. Returns those that `entryPoints` reach, with complete comments. */
export function completeComments(files, entryPoints) {
  const options = { noLib: true, types: [], module: ts.ModuleKind.NodeNext };
  const host = ts.createCompilerHost(options, true);
  host.readFile = (path) => files.get(path) ?? ts.sys.readFile(path);
  const program = ts.createProgram(entryPoints, options, host);
  const checker = program.getTypeChecker();
  const exported = entryPoints
    .flatMap((path) => checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(path))))
    .map((symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol));
  const completion = new Completion(checker, new Set(exported));
  const completed = new Map(program.getSourceFiles().map((file) => [file.fileName, completion.of(file)]));
  completion.requireRulesUsed();
  return completed;
}

const isStatic = (member) => hasModifier(member, ts.ModifierFlags.Static) || ts.isConstructorDeclaration(member);

const overloadsLike = (member, members) =>
  members.filter((other) => nameOf(other) === nameOf(member) && isStatic(other) === isStatic(member));

/** The member of `type` that is the same overload: the one with the same parameter names, or else with as many. */
function counterpartIn(type, member) {
  const names = parametersOf(member);
  const hasSameNames = (other) => parametersOf(other).join() === names.join();
  const candidates = overloadsLike(member, type.members);
  const twins = candidates.filter(hasSameNames);
  if (twins.length === 1) return twins[0];
  if (twins.length > 1) {
    const rank = overloadsLike(member, member.parent.members).filter(hasSameNames).indexOf(member);
    return twins[rank] ?? twins.at(-1);
  }
  const sameCount = candidates.filter((other) => parametersOf(other).length === names.length);
  return sameCount.length === 1 ? sameCount[0] : undefined;
}

class Completion {
  #checker;
  #exported;
  #rules = new Set();
  #usedRules = new Set();

  constructor(checker, exported) {
    this.#checker = checker;
    this.#exported = exported;
  }

  /** The new text of a file. */
  of(file) {
    const edits = this.#editStatements(file);
    edits.sort((a, b) => b.start - a.start || b.end - a.end);
    return edits.reduce((text, edit) => text.slice(0, edit.start) + edit.text + text.slice(edit.end), file.text);
  }

  /** A rule that is for no method has a misspelt name in it. */
  requireRulesUsed() {
    const unused = [...this.#rules].filter((rule) => !this.#usedRules.has(rule));
    if (unused.length > 0) throw new Error(`These fit no method:\n${unused.map((rule) => rule.source).join("\n")}`);
  }

  #editStatements({ statements }) {
    return statements.flatMap((statement) => {
      if (isTypeDeclaration(statement)) return this.#editType(statement);
      if (ts.isModuleDeclaration(statement)) return this.#editStatements(statement.body);
      return ts.isVariableStatement(statement) ? this.#editHolder(statement) : [];
    });
  }

  #editType(declaration) {
    const type = Type.of(declaration, this.#checker);
    const edits = declaration.members.flatMap((member) => editMember(member, this.#commentIn(type, member)));
    if (declaration !== type.main) return edits;
    const end = declaration.end - "}".length;
    const inherited = type.inheritedMembers().map((overloads) => this.#repeatIfNeeded(type, overloads));
    return [...edits, ...this.#takeRules(declaration, type.rules), { start: end, end, text: inherited.join("") }];
  }

  /** A constant that holds static methods, as `Collections` does. */
  #editHolder(statement) {
    const rules = rulesOn(statement, statement);
    const members = statement.declarationList.declarations[0].type?.members ?? [];
    const commentOf = (member) => format(this.#apply(rules, commentOn(member), member), INDENT);
    const edits = members.flatMap((member) => editMember(member, commentOf(member)));
    return [...edits, ...this.#takeRules(statement, rules)];
  }

  #takeRules(declaration, rules) {
    if (rules.length === 0) return [];
    for (const rule of rules) this.#rules.add(rule);
    const { text, tags, start, end } = commentOn(declaration);
    return [{ start, end, text: format({ text, tags: tags.filter((tag) => !isRule(tag)) }, "") }];
  }

  /**
   * An editor shows the comment of the declaration that it finds, and the name of the type that has it. So a type needs
   * a declaration of its own if its comment is different, or if it inherits from a type that users cannot import.
   */
  #repeatIfNeeded(type, overloads) {
    if (!isTypeDeclaration(overloads[0].parent)) return "";
    const owner = Type.of(overloads[0].parent, this.#checker);
    const commentsIn = (holder) => overloads.map((member) => this.#commentIn(holder, member));
    const comments = commentsIn(type);
    const between = type.lineage.filter((other) => other !== type && other.lineage.includes(owner));
    const isSame = between.every((other) => commentsIn(other).join() === comments.join());
    const isHidden = (other) => !this.#exported.has(other.symbol);
    const hasHiddenSource = type.parents.some((parent) => between.includes(parent.type) && isHidden(parent.type));
    if (isSame && (isHidden(type) || !hasHiddenSource)) return "";
    return overloads.map((member, i) => `${INDENT}${comments[i]}${type.restate(member, owner)}\n`).join("");
  }

  /** The source of the whole comment that `member`, which `type` declares or inherits, has on `type`. */
  #commentIn = (type, member) => this.#commentsByType(type)(member);
  #commentsByType = memoized((type) => memoized((member) => this.#compose(type, member)));

  #compose(type, member) {
    const written = isStatic(member) ? [{ holder: type, source: member }] : sourcesOf(type, member);
    const comment = written
      .map(({ source }) => renameParameters(commentOn(source), parametersOf(source), parametersOf(member)))
      .reduceRight((inherited, own) => inherit(own, inherited), NO_COMMENT);
    const isOpen = !type.isClass || type.isAbstract;
    const rules = type.lineage.flatMap(({ rules }) => rules).filter((rule) => isOpen || !rule.isOptional);
    const complete = this.#apply(rules, comment, member);
    // For a comment with no tag, an editor shows the parent's tags, and with them exceptions that this type lacks.
    const isBare =
      complete.tags.length === 0 &&
      !ts.isConstructorDeclaration(member) &&
      type.parents.some((parent) => this.#hasTagsIn(parent.type, member));
    return format(isBare ? { ...complete, tags: [{ name: "override", body: "" }] } : complete, INDENT);
  }

  #hasTagsIn(type, member) {
    const declared = type.lineage.map(({ members }) => overloadsLike(member, members)).find(({ length }) => length > 0);
    return declared?.some((overload) => this.#commentIn(type, overload).includes("* @"));
  }

  #apply(rules, comment, member) {
    if (member.parameters === undefined) return comment;
    const method = { name: nameOf(member), parameters: parametersOf(member).filter((name) => name !== "this") };
    return withExceptions(comment, rules, method, (rule) => this.#usedRules.add(rule));
  }
}

/** The declarations whose comments describe `member` on `type`, the nearest first. */
function sourcesOf(type, member) {
  const all = type.lineage
    .map((holder) => ({ holder, source: holder.members.includes(member) ? member : counterpartIn(holder, member) }))
    .filter(({ source }) => source?.jsDoc);
  // An abstract class describes its own implementation, which an override replaces.
  const current = all.filter(({ holder, source }) => !holder.isAbstract || source === member);
  return current.some(({ source }) => commentOn(source).text !== "") ? current : all;
}

function editMember(member, comment) {
  const { start, end } = commentOn(member);
  const unused = (member.parameters ?? []).filter(({ name }) => name.getText().startsWith("_"));
  const underscores = unused.map(({ name }) => ({ start: name.getStart(), end: name.getStart() + 1, text: "" }));
  return [{ start, end, text: comment }, ...underscores];
}
