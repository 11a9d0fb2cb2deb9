// The `@throws` and `@mayThrow` tags in the comment of a class or interface, which are rules for its methods.
// CONTRIBUTING.md says how to write them.
import { memoized } from "./memoized.js";

/** `a`, or `a` or `b`, or `a`, `b` or `c`. */
const NAMES = /`\w+`(?:(?:, | or )`\w+`)*/;
const ONLY_NULLS = new RegExp(`^if ${NAMES.source} is null$`);
const namesIn = memoized((text) => text.match(NAMES)?.[0].match(/\w+(?=`)/g) ?? []);

function listOf(names) {
  const quoted = names.map((name) => `\`${name}\``);
  return quoted.length === 1 ? quoted[0] : `${quoted.slice(0, -1).join(", ")} or ${quoted.at(-1)}`;
}

/** `put*` is each method whose name starts so. `remove()` and `*(*timeout*)` go by the parameters too. */
function patternsIn(list) {
  return Array.from(list.matchAll(/([\w*]+)(?:\((.*?)\))?/g), ([, name, parameters = "*"]) => {
    const source = `${name}\\(${parameters}\\)`.replaceAll("*", "[^()]*");
    return new RegExp(`^${source}$`);
  });
}

export const isRule = (tag) => tag.name === "throws" || tag.name === "mayThrow";

export function parseRule({ name, body }) {
  const parts = body.replace(/\s+/g, " ").match(/^(\w+) (.+?)(?: \[in ([^\]]+)\])?(?: \[not in ([^\]]+)\])?$/);
  if (parts === null) throw new Error(`"@${name} ${body}" must name an exception, and say when it is thrown.`);
  const [, exception, condition, only, except] = parts;
  return {
    source: `@${name} ${body}`,
    exception,
    condition,
    isOptional: name === "mayThrow",
    only: only && patternsIn(only),
    except: patternsIn(except ?? ""),
  };
}

/** The rule's condition as it reads on this method, or null if the rule is not for it. */
function conditionFor({ condition, only, except }, method) {
  const call = `${method.name}(${method.parameters.join(", ")})`;
  const isAmong = (patterns) => patterns.some((pattern) => pattern.test(call));
  if (isAmong(except) || (only && !isAmong(only))) return null;
  const present = method.parameters.filter((name) => namesIn(condition).includes(name));
  if (present.length > 0) return condition.replace(NAMES, listOf(present));
  return only ? condition : null;
}

/** "if `a` is null" and "if `b` is null" become "if `a` or `b` is null". */
function joinConditions(conditions, { parameters }) {
  const refused = conditions.filter((condition) => ONLY_NULLS.test(condition)).flatMap(namesIn);
  const names = [...new Set([...parameters.filter((name) => refused.includes(name)), ...refused])];
  const others = conditions.filter((condition) => !ONLY_NULLS.test(condition));
  return [...new Set(names.length > 0 ? [`if ${listOf(names)} is null`, ...others] : others)].join(", or ");
}

/**
 * The comment of a method, with one `@throws` for each exception that the comment or a rule names.
 * @param rules those of the method's class first, then those of its parents, each with the type that is its `owner`
 * @param method its `name`, and the names of its `parameters`
 * @param onUse is called with each rule that is for this method
 */
export function withExceptions(comment, rules, method, onUse) {
  const cases = comment.tags.filter(isRule).map(parseRule);
  const settledBy = new Map();
  for (const rule of rules) {
    const condition = conditionFor(rule, method);
    if (condition === null) continue;
    onUse(rule);
    // What a type says for certain settles what its parent left open.
    if (rule.isOptional && (settledBy.get(rule.exception) ?? rule.owner) !== rule.owner) continue;
    if (!rule.isOptional && !settledBy.has(rule.exception)) settledBy.set(rule.exception, rule.owner);
    cases.push({ exception: rule.exception, condition });
  }
  const always = cases.filter(({ condition }) => condition.startsWith("always"));
  const never = cases.filter(({ condition }) => condition === "never").map(({ exception }) => exception);
  const shown = always.length > 0 ? always.slice(0, 1) : cases.filter(({ exception }) => !never.includes(exception));
  const tags = [...new Set(shown.map(({ exception }) => exception))].map((name) => {
    const conditions = shown.filter(({ exception }) => exception === name).map(({ condition }) => condition);
    return { name: "throws", body: `${name} ${joinConditions(conditions, method)}` };
  });
  return { text: comment.text, tags: [...comment.tags.filter((tag) => !isRule(tag)), ...tags] };
}
