// Times a suite's libraries against each other. They take turns case by case, so that all meet the same machine noise.
import { fork } from "node:child_process";

const TURNS = 3;

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

function reply(child) {
  return new Promise((resolve, reject) => {
    const died = (code) => reject(new Error(`${child.spawnargs.slice(-2).join(": ")} ended with code ${code}`));
    child.once("exit", died).once("message", (message) => {
      child.off("exit", died);
      resolve(message);
    });
  });
}

/** Adds one round, in fresh processes, to `samples[library][case]`. */
async function playRound(suite, samples) {
  const start = (name) => ({
    name,
    child: fork(new URL("measure.js", import.meta.url), [suite, name], { execArgv: [] }),
  });
  const players = Object.keys(samples).map(start);
  try {
    const [cases] = await Promise.all(players.map(({ child }) => reply(child)));
    for (const work of cases) {
      for (let turn = 0; turn < TURNS; turn++) {
        for (const { name, child } of players.reverse()) {
          child.send(work);
          (samples[name][work] ??= []).push(await reply(child));
        }
      }
    }
  } finally {
    for (const { child } of players) child.kill();
  }
}

/** `times[library][case]`: the median turn, in ns an operation. */
export async function timeSuite(suite, libraries, rounds) {
  const samples = Object.fromEntries(libraries.map((name) => [name, {}]));
  for (let round = 1; round <= rounds; round++) {
    console.error(`  ${suite}, round ${round} of ${rounds}`);
    await playRound(suite, samples);
  }
  for (const cases of Object.values(samples)) for (const work in cases) cases[work] = median(cases[work]);
  return samples;
}
