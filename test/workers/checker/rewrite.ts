/*
 * Rewrites JavaScript so that it can be paused at each access to shared memory.
 *
 * Every function stays as it is, and gains a generator with the same body as its `$twin`. In a twin, a call goes to the
 * callee's twin if it has one, and each access is preceded by a `yield` that is taken when the scheduler says so:
 *
 *   words[i] += f(x)    becomes, in outline,    (pause?, old = words[i], sum = old + (yield* f.$twin(x)), pause?, words[i] = sum)
 *
 * Code that has no twin (a getter, a callback of a built-in) cannot pause. `$unpausable` makes an access from there
 * an error. A built-in that is handed a whole view, as `String.fromCharCode` is, reads it in one step. The names that
 * start with `$` come from runtime.ts.
 */
import { parse } from "acorn";

/** The methods of a typed array that make many accesses. runtime.ts has versions that pause between them. */
const BULK_METHODS = ["copyWithin", "fill", "set", "slice"];
/** Their functions call nothing of ours. */
const BUILT_INS = ["Array", "BigInt", "Math", "Number", "Object", "Reflect", "String"];

export interface Labels {
  /** Numbers a place at which a thread can pause. */
  access(description: string): number;
  /** Numbers a function whose calls are counted. */
  function(name: string): number;
}

/** Where a node is printed: in a plain function, or in a twin, with its first free temporary variable. */
interface Place {
  name: string;
  twin?: { temporaries: number; canPause: boolean };
  free: number;
}

const isNode = (value) => typeof value?.type === "string";
const childrenOf = (node) =>
  (node.shorthand ? [node.value] : Object.values(node).flat().filter(isNode)).sort((a, b) => a.start - b.start);
const contains = (node, test) => test(node) || childrenOf(node).some((child) => contains(child, test));
const isElement = (node) => node.type === "MemberExpression" && node.computed;
const plain = ({ name }: Place): Place => ({ name, free: 0 });

/** Rewrites a list of statements. Without `labels` it passes pauses on, but is taken to make no access of its own. */
export function rewrite(source: string, labels?: Labels): string {
  const textOf = (node) => source.slice(node.start, node.end);

  function print(node, place: Place): string {
    const special = (place.twin && inTwin[node.type]?.(node, place)) ?? anywhere[node.type]?.(node, place);
    return special ?? splice(node, (child) => print(child, place));
  }

  function splice(node, printChild): string {
    let [text, at] = ["", node.start];
    for (const child of childrenOf(node)) {
      text += source.slice(at, child.start) + printChild(child);
      at = child.end;
    }
    return text + source.slice(at, node.end);
  }

  const printAll = (nodes, place) => nodes.map((node) => print(node, place)).join(", ");

  /** Takes `count` temporaries. What is printed while they are in use gets the place that is returned last. */
  function reserve(place: Place, count: number) {
    const names = Array.from({ length: count }, (_, i) => `$${place.free + i}`);
    place.twin.temporaries = Math.max(place.twin.temporaries, place.free + count);
    place.twin.canPause = true;
    return [...names, { ...place, free: place.free + count }];
  }

  const pause = (due, node, place) => `${due} && (yield ${labels.access(`${place.name}: ${textOf(node)}`)})`;

  /** The parameters and body of a function's twin, or undefined if it needs none or can have none. */
  function twinOf(node, name, always = false): string | undefined {
    if (node.async || node.generator) return undefined;
    const place = { name, twin: { temporaries: 0, canPause: always }, free: 0 };
    const body = node.expression ? `return (${print(node.body, place)});` : print(node.body, place);
    if (!place.twin.canPause) return undefined;
    const temporaries = Array.from({ length: place.twin.temporaries }, (_, i) => `let $${i};`).join(" ");
    const count = labels ? `$calls[${labels.function(name)}]++;` : "";
    return `(${printAll(node.params, plain(place))}) { ${temporaries} ${count} ${body} }`;
  }

  const plainOf = (node, name) => splice(node, (child) => print(child, { name, free: 0 }));

  function closure(node, { name }: Place, text = plainOf(node, name)) {
    const isArrow = node.type === "ArrowFunctionExpression";
    const twin = contains(node, ({ type }) => type === "Super") ? undefined : twinOf(node, `${name} (callback)`);
    if (twin === undefined) return text;
    const bind = isArrow && contains(node, ({ type }) => type === "ThisExpression") ? ".bind(this)" : "";
    return `$pair(${text}, function* ${twin}${bind})`;
  }

  /** Each method's twin is a method too, so that `super` works in it. */
  function classBody(node, place: Place) {
    const links = [];
    const twins = node.body.flatMap(({ kind, key, computed, value, static: isStatic }, i) => {
      if (kind === "constructor") return `*$construct${twinOf(value, `new ${place.name}`, true)}`;
      const twin = kind === "method" && twinOf(value, `${place.name}.${textOf(key)}`);
      if (!twin) return [];
      const holder = isStatic ? "this" : "this.prototype";
      links.push(`$link(${holder}, ${computed ? textOf(key) : JSON.stringify(key.name ?? key.value)}, "$twin${i}");`);
      return `${isStatic ? "static " : ""}*$twin${i}${twin}`;
    });
    if (!node.body.some((member) => member.type === "PropertyDefinition" && !member.static)) {
      links.push("$linkConstructor(this);");
    }
    const members = node.body.map((member) =>
      splice(member, (part) =>
        member.type === "MethodDefinition" && part === member.value
          ? plainOf(part, `${place.name}.${textOf(member.key)}`)
          : print(part, plain(place)),
      ),
    );
    return `{ static { ${links.join(" ")} }\n${[...members, ...twins].join("\n")} }`;
  }

  /** A declared function is hoisted, so it gets its twin at the top of its block. */
  function block(node, place: Place) {
    const declared = node.body.filter(({ type }) => type === "FunctionDeclaration");
    const links = declared.map((each) => {
      const twin = twinOf(each, each.id.name);
      return twin ? `${each.id.name}.$twin = function* ${twin};\n` : "";
    });
    return links.join("") + node.body.map((statement) => print(statement, place)).join("\n");
  }

  const named = (node, place) => splice(node, (child) => print(child, { ...place, name: node.id?.name ?? place.name }));
  const unpausable = (node, place) => `$unpausable((${print(node, place)}), ${JSON.stringify(place.name)})`;
  const isAtomics = ({ callee }) => labels !== undefined && callee.object?.name === "Atomics";

  const anywhere = {
    Program: block,
    BlockStatement: (node, place) => `{ ${block(node, place)} }`,
    FunctionDeclaration: (node) => plainOf(node, node.id.name),
    FunctionExpression: closure,
    ArrowFunctionExpression: closure,
    ClassDeclaration: named,
    ClassBody: classBody,
    VariableDeclarator: (node, place) => (place.name === "" ? named(node, place) : undefined),
    Property(node, place) {
      if (node.kind !== "init") return `${node.kind} ${textOf(node.key)}${plainOf(node.value, place.name)}`;
      if (!node.method) return undefined;
      const key = node.computed ? `[${textOf(node.key)}]` : textOf(node.key);
      const keyword = `${node.value.async ? "async " : ""}function${node.value.generator ? "*" : ""}`;
      return `${key}: ${closure(node.value, place, keyword + plainOf(node.value, place.name))}`;
    },
    MemberExpression(node, place) {
      if (!labels || !node.computed || node.object.type === "Super") return undefined;
      if (contains(node, ({ optional }) => optional)) return undefined;
      return `${unpausable(node.object, place)}[${print(node.property, place)}]`;
    },
    CallExpression(node, place) {
      if (!isAtomics(node)) return undefined;
      const [view, ...rest] = node.arguments;
      return `${textOf(node.callee)}(${unpausable(view, place)}, ${printAll(rest, place)})`;
    },
  };

  /** Evaluates the array and index of `element`, and then what `use` makes of a paused access to it. */
  function access(element, place: Place, use) {
    const [array, index, value, inner] = reserve(place, 3);
    const operands = `${array} = (${print(element.object, inner)}), ${index} = (${print(element.property, inner)})`;
    const due = pause(`$dueAt(${array})`, element, place);
    return `(${operands}, ${use({ due, slot: `${array}[${index}]`, value, inner })})`;
  }

  function atomicCall(node, place: Place) {
    const names = reserve(place, node.arguments.length);
    const inner = names.pop();
    const operands = node.arguments.map((argument, i) => `${names[i]} = (${print(argument, inner)})`);
    if (node.callee.property.name === "wait") return `(${operands}, yield* Atomics.wait.$twin(${names}))`;
    return `(${operands}, ${pause("$dueAtAtomic()", node, place)}, ${textOf(node.callee)}(${names}))`;
  }

  function call(node, place: Place) {
    const { callee } = node;
    if (isAtomics(node)) return atomicCall(node, place);
    if (BUILT_INS.includes(callee.name ?? callee.object?.name)) return undefined;
    if (callee.type === "Super") return `(yield* super.$construct(${printAll(node.arguments, place)}))`;

    const [receiver, target, twin, inner] = reserve(place, 3);
    const isMethod = callee.type === "MemberExpression";
    let [findReceiver, findTarget] = ["undefined", isMethod ? textOf(callee) : `(${print(callee, inner)})`];
    if (callee.object?.type === "Super") {
      findReceiver = "this";
    } else if (isMethod) {
      findReceiver = `(${print(callee.object, inner)})`;
      findTarget = receiver + (callee.computed ? `[${print(callee.property, inner)}]` : `.${callee.property.name}`);
    }
    const method = isMethod && !callee.computed ? callee.property.name : "";
    const findTwin =
      labels && (BULK_METHODS.includes(method) || method === "grow")
        ? `$bulkTwin(${receiver}, "${method}") ?? ${target}.$twin`
        : `${target}.$twin`;
    const operands = [receiver, ...node.arguments.map((argument) => print(argument, inner))];
    const start = `${twin} = ${findTwin}, ${target} = (${twin} ?? ${target}).call(${operands})`;
    const result = `(${start}, ${twin} === undefined ? ${target} : yield* ${target})`;
    const unless = (optional, value, rest) =>
      optional ? `(${value}) == null ? undefined : ${rest}` : `(${value}, ${rest})`;
    const called = unless(node.optional, `${target} = ${findTarget}`, result);
    return `(${unless(callee.optional, `${receiver} = ${findReceiver}`, called)})`;
  }

  const withoutPauses = (node, place) => print(node, plain(place));

  const inTwin = {
    ArrayPattern: withoutPauses,
    ObjectPattern: withoutPauses,
    CallExpression: call,
    MetaProperty: () => "this.constructor",
    /** Of the optional chains, `a?.b`, `a?.b()` and `a.b?.()` can pause. */
    ChainExpression({ expression }, place) {
      const base = expression.object ?? expression.callee.object ?? expression.callee;
      const isSimple = !expression.computed && !contains(base, ({ optional }) => optional);
      return isSimple ? print(expression, place) : withoutPauses(expression, place);
    },
    NewExpression(node, place) {
      const [type, inner] = reserve(place, 1);
      const operands = `[${printAll(node.arguments, inner)}]`;
      return `(${type} = (${print(node.callee, inner)}), yield* $new(${type}, ${operands}))`;
    },
    MemberExpression(node, place) {
      if (!labels) return undefined;
      if (node.computed) return access(node, place, ({ due, slot }) => `${due}, ${slot}`);
      if (node.property.name !== "byteLength") return undefined;
      const [buffer, inner] = reserve(place, 1);
      const due = pause(`$dueAtLength(${buffer})`, node, place);
      return `(${buffer} = (${print(node.object, inner)}), ${due}, ${buffer}.byteLength)`;
    },
    AssignmentExpression({ left, operator, right }, place) {
      if (!labels || left.type !== "MemberExpression") return undefined;
      if (!left.computed || ["??=", "||=", "&&="].includes(operator)) {
        return `${withoutPauses(left, place)} ${operator} (${print(right, place)})`;
      }
      return access(left, place, ({ due, slot, value, inner }) => {
        const old = operator === "=" ? `${value} =` : `${due}, ${value} = ${slot} ${operator.slice(0, -1)}`;
        return `${old} (${print(right, inner)}), ${due}, ${slot} = ${value}`;
      });
    },
    UpdateExpression({ argument, operator, prefix }, place) {
      if (!labels || !isElement(argument)) return undefined;
      return access(argument, place, ({ due, slot, value }) => {
        const undo = prefix ? "" : `, ${operator === "++" ? "--" : "++"}${value}`;
        return `${due}, ${value} = ${slot}, ${due}, ${slot} = ${operator}${value}${undo}`;
      });
    },
  };

  return print(parse(source, { ecmaVersion: "latest" }), { name: "", free: 0 });
}
