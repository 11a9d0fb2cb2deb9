/*
 * Draws random programs from the grammars in grammar/. A program is a few Java statements which, but for the spelling
 * of arrows, longs and type arguments, are JavaScript too.
 *
 * A grammar file has rules: a line `Name:`, then its choices, indented, one a line or with ` ¦ ` between them. In a
 * choice, `$Name` is one draw, `$Name*` is up to 3 draws in a row, and `$Name,*` is up to 12 with commas between.
 * The rule that has a file's name is where the programs of that topic start.
 */
import { readdirSync, readFileSync } from "node:fs";

const FOLDER = new URL("grammar/", import.meta.url);

export interface Program {
  topic: string;
  source: string;
}

function readRules(files: string[]): Map<string, string[]> {
  const rules = new Map<string, string[]>();
  let choices: string[] = [];
  for (const line of files.flatMap((file) => readFileSync(new URL(file, FOLDER), "utf8").split(/\r?\n/))) {
    if (/^\s*(#|$)/.test(line)) continue;
    if (line.startsWith(" ")) choices.push(...line.trim().split(" ¦ "));
    else rules.set(line.slice(0, -1), (choices = []));
  }
  return rules;
}

export function drawPrograms(seed: number, perTopic: number): Program[] {
  const files = readdirSync(FOLDER).sort();
  const rules = readRules(files);
  let state = seed;
  const below = (bound: number) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * bound);
  };

  // Choices are dealt like cards, so that each comes up about as often as the next. Plain values may repeat.
  const decks = new Map<string, string[]>();
  const deal = (name: string) => {
    const choices = rules.get(name);
    if (!choices) throw new Error(`The grammar has no rule "${name}".`);
    if (!choices.some((choice) => choice.includes("("))) return choices[below(choices.length)];
    if (!decks.get(name)?.length) decks.set(name, [...choices]);
    const deck = decks.get(name)!;
    return deck.splice(below(deck.length), 1)[0];
  };
  const expand = (name: string): string =>
    deal(name).replace(/\$(\w+)(,?\*)?/g, (_, inner, repeat) => {
      const count = repeat ? below(repeat === "*" ? 4 : 13) : 1;
      return Array.from({ length: count }, () => expand(inner)).join(repeat === "*" ? "" : ", ");
    });

  const topics = files.map((file) => file.replace(".txt", "")).filter((name) => rules.has(name));
  return topics.flatMap((topic) => Array.from({ length: perTopic }, () => ({ topic, source: expand(topic) })));
}
