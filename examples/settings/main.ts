// Settings that are read everywhere, changed all or nothing, and reloaded by tasks that overlap.
import { CopyOnWriteArrayList } from "java-util-concurrent/kotlin";
import { CopyOnWriteLinkedHashMap } from "java-util-concurrent/kotlin/coroutines";

const listeners = new CopyOnWriteArrayList<(source: string) => void>();
const settings = new CopyOnWriteLinkedHashMap([
  ["host", "localhost"],
  ["port", "80"],
]);

listeners.writeOnce((list) => list.add((source) => console.log(`after ${source}: ${settings}`)));

async function load(source: string, lines: string[]): Promise<void> {
  try {
    await settings.write(async (draft) => {
      for (const line of lines) {
        const [key, value] = (await Promise.resolve(line)).split("="); // stands for reading a line from a file
        if (value === undefined) throw new Error(`"${line}" has no value`);
        draft.set(key, value);
      }
    });
    for (const listener of listeners) listener(source);
  } catch (error) {
    console.log(`${source} refused: ${(error as Error).message}`);
  }
}

const loading = Promise.all([
  load("site", ["port=443", "tls=on"]),
  load("broken", ["host=nowhere", "port"]),
  load("user", ["theme=dark"]),
]);
console.log(`while loading: ${settings}`);
await loading;
