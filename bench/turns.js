// Times a suite's libraries against each other. They take turns case by case, so that all meet the same machine noise.
import { fork } from "node:child_process";
import { loadSuite } from "./suites.js";

function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(values.length - 1) >> 1] + sorted[values.length >> 1]) / 2;
}

function reply({ name, child }) {
  return new Promise((resolve, reject) => {
    const died = (code) => reject(new Error(`The process that measures ${name} ended with code ${code}`));
    child.once("exit", died).once("message", (message) => {
      child.off("exit", died);
      resolve(message);
    });
  });
}

async function playCase(work, players, turns, samples) {
  const results = {};
  for (let turn = 0; turn < turns; turn++) {
    for (const player of players.reverse()) {
      player.child.send(work);
      const { nanos, result } = await reply(player);
      (samples[player.name][work] ??= []).push(nanos);
      results[player.name] = result;
    }
  }
  if (new Set(Object.values(results)).size > 1) {
    throw new Error(`${work}: the libraries disagree: ${JSON.stringify(results)}`);
  }
}

const profiling = (library) => ["--cpu-prof", "--cpu-prof-dir=build/profiles", `--cpu-prof-name=${library}.cpuprofile`];

/** Adds one round, in fresh processes, to `samples[library][case]`. */
async function playRound(suite, samples, { turns = 2, pattern = "", clock = "wall", profile = false }) {
  const players = Object.keys(samples).map((name) => ({
    name,
    child: fork(new URL("measure.js", import.meta.url), [suite, name, pattern, clock], {
      execArgv: profile ? profiling(name) : [],
    }),
  }));
  try {
    await Promise.all(players.map(async (player) => (player.cases = await reply(player))));
    for (const work of new Set(players.flatMap((player) => player.cases))) {
      const entrants = players.filter((player) => player.cases.includes(work));
      await playCase(work, entrants, turns, samples);
    }
  } finally {
    for (const { child } of players) if (child.connected) child.disconnect();
  }
}

/** `times[library][case]`: the median turn, in ns an operation. A library has only the cases that it takes part in. */
export async function timeSuite(suite, { rounds = 1, libraries, summarize = median, ...options }) {
  const names = libraries ?? Object.keys((await loadSuite(suite)).libraries);
  const samples = Object.fromEntries(names.map((name) => [name, {}]));
  for (let round = 1; round <= rounds; round++) {
    if (rounds > 1) console.error(`  ${suite}, round ${round} of ${rounds}`);
    await playRound(suite, samples, options);
  }
  for (const cases of Object.values(samples)) for (const work in cases) cases[work] = summarize(cases[work]);
  return samples;
}
