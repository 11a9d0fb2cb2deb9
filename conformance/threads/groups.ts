// Finds the groups of subjects, records them on a JDK, and reads their committed recordings.
import { readdirSync } from "node:fs";
import { readPacked, writePacked } from "../packed.js";
import { runJava } from "../runJava.js";
import type { Group, Recording } from "./format.js";

const FOLDER = new URL("groups/", import.meta.url);
const COMMITTED_SEED = 1;

export function groupNames(): string[] {
  return readdirSync(FOLDER).flatMap((file) => /^(\w+)\.ts$/.exec(file)?.[1] ?? []);
}

export async function loadGroup(name: string): Promise<Group> {
  return (await import(new URL(`${name}.js`, FOLDER).href)).default;
}

/** New scripts from the JVM. The same seed always gives the same ones. */
export function record(group: Group, seed: number, count: number, subjects = Object.keys(group.subjects)): Recording {
  const classes = subjects.map((subject) => `${group.recorder}$Of${subject}`);
  const output = runJava(new URL(`java/${group.recorder}.java`, import.meta.url), [`${seed}`, `${count}`, ...classes]);
  const scripts = output
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  return Object.fromEntries(subjects.map((subject, i) => [subject, scripts.slice(i * count, (i + 1) * count)]));
}

export function readCommitted(name: string): Recording {
  return JSON.parse(readPacked(new URL(`${name}.json.br`, FOLDER)));
}

export async function regenerateCommitted(name: string): Promise<void> {
  const group = await loadGroup(name);
  writePacked(
    new URL(`${name}.json.br`, FOLDER),
    JSON.stringify(record(group, COMMITTED_SEED, group.committedScripts)),
  );
}
