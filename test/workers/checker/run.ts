// Runs the linearizability checker on one shared class. explore.ts says what it does.
import { Explorer, schedulesToFind } from "./explore.js";
import { FAULTS } from "./faults.js";
import { SUBJECTS } from "./subjects/index.js";

const USAGE = `npm run ts test/workers/checker/run.ts <class> <command>

  seed <seed>                         replays one seed, and prints each switch and each history
  schedules <count> [<first seed>]    runs that many schedules, and prints how often they reached what
  faults <limit>                      plants each fault, and prints how many schedules found it, or null

The classes: ${SUBJECTS.map(({ name }) => name).join(", ")}`;

const print = (result) => console.log(JSON.stringify(result, null, 2));

const COMMANDS = new Map(
  Object.entries({
    seed: (subject, seed) => new Explorer(subject).run(seed, console.log),
    schedules: (subject, count, firstSeed) => print(new Explorer(subject).explore(count, firstSeed)),
    faults(subject, limit) {
      const faults = Object.entries(FAULTS[subject.name]);
      print(Object.fromEntries(faults.map(([name, fault]) => [name, schedulesToFind(subject, fault, limit)])));
    },
  }),
);

const [name, command, ...rest] = process.argv.slice(2);
const subject = SUBJECTS.find((each) => each.name === name);
const numbers = rest.map(Number);

if (subject && COMMANDS.has(command) && numbers.length > 0 && numbers.every(Number.isInteger)) {
  COMMANDS.get(command)(subject, ...numbers);
} else {
  console.error(USAGE);
  process.exitCode = 2;
}
