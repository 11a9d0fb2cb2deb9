// Writes the one Kotlin program that is compiled: every call on every receiver, and the samples of the guides.
import { readdirSync, readFileSync } from "node:fs";
import * as kcontainers from "../../src/kotlin/index.js";
import { GROUPS, type Group } from "./calls.js";

/** A line of output is a title, a tab and an outcome. `outcomeOf` in replay.ts writes outcomes in the same form. */
const PRELUDE = `
val log = ArrayList<String>()
fun <T> seen(value: T): T { log.add(value.toString()); return value }
fun report(title: String, mutable: Any?, call: () -> Any?) {
  log.clear()
  val result = try { call().toString() } catch (e: RuntimeException) { "throws " + e.javaClass.simpleName }
  println(title + "\\t" + result + (if (log.isEmpty()) "" else "; saw $log") + (if (mutable == null) "" else "; left $mutable"))
}
`;

const FACTORIES = {
  List: "arrayListOf",
  Set: "linkedSetOf",
  Map: "linkedMapOf",
  MutableList: "arrayListOf",
  MutableMap: "linkedMapOf",
};

function literal(value: unknown): string {
  if (Array.isArray(value)) return `${literal(value[0])} to ${literal(value[1])}`;
  return Number.isNaN(value) ? "Double.NaN" : JSON.stringify(value).replaceAll("$", "\\$");
}

/** Under this title the recording holds one outcome for each of the group's contents. */
export function titleOf(group: Group, kind: string, kotlin: string): string {
  return `${kind}<${group.typeArguments}>: ${kotlin}`;
}

function statementsOf(group: Group): string[] {
  return group.kinds.flatMap((kind) => {
    const type = `${kind}<${group.typeArguments}>`;
    const receivers = group.contents.map((items) => `${FACTORIES[kind]}(${items.map(literal).join(", ")})`);
    const mutable = kind.startsWith("Mutable") ? "c" : "null";
    return group.calls.map(([kotlin]) => {
      const title = literal(titleOf(group, kind, kotlin));
      return `for (c in listOf<${type}>(${receivers.join(", ")})) report(${title}, ${mutable}) { ${kotlin} }`;
    });
  });
}

/** A line `expression // text` of a Kotlin sample, which says what the expression prints as. */
export interface Claim {
  title: string;
  expected: string;
}

/** The Kotlin samples of the guides that name nothing of kcontainers, each as the body of a function. */
function guideSamples(claims: Claim[]): string[] {
  const docs = new URL("../../docs/", import.meta.url);
  const needsKcontainers = new RegExp(`\\b(${Object.keys(kcontainers).join("|")})\\b`);
  return readdirSync(docs)
    .filter((name) => name.endsWith(".md"))
    .flatMap((name) =>
      [...readFileSync(new URL(name, docs), "utf8").matchAll(/^```kotlin\n(.*?)^```/gms)]
        .filter(([, code]) => !needsKcontainers.test(code))
        .map(([, code]) =>
          code.replace(/^(?!val |var )(\S.*?) \/\/ (.*)$/gm, (_, expression, expected) => {
            const title = `docs/${name}: ${expression}`;
            claims.push({ title, expected });
            return `report(${literal(title)}, null) { ${expression} }`;
          }),
        ),
    );
}

export function writeProgram(): { source: string; claims: Claim[] } {
  const claims: Claim[] = [];
  // One function for each, since the JVM limits the size of a method.
  const bodies = [...GROUPS.flatMap(statementsOf), ...guideSamples(claims)];
  const functions = bodies.map((body, i) => `fun part${i}() {\n${body}\n}`);
  const main = `fun main() {\n${bodies.map((_, i) => `part${i}()`).join("\n")}\n}`;
  return { source: [PRELUDE, ...functions, main].join("\n"), claims };
}
