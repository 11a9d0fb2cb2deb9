import { expect } from "chai";
import { build } from "esbuild";
import { readdirSync } from "node:fs";

const ATOMICS = readdirSync("src/java/util/concurrent/atomic").flatMap((file) => file.match(/^\w+(?=\.ts$)/) ?? []);
const NAMES = [
  ...ATOMICS,
  ...["AssertionError", "Double", "Enum", "Integer", "Long", "Record", "System"],
  ...["Arrays", "BitSet", "Random", "SplittableRandom", "StringJoiner", "ThreadLocalRandom", "UUID"],
  ...["ArrayList", "EnumMap", "EnumSet", "HashMap", "Hashtable", "IdentityHashMap", "TreeMap"],
];

/** What a class extends, or tests its arguments against. */
const NEEDS = { EnumMap: ["Enum"], EnumSet: ["Enum"], ThreadLocalRandom: ["Random"] };

async function modulesInBundleOf(name) {
  const stdin = { contents: `export { ${name} } from "java-util-concurrent";`, resolveDir: process.cwd() };
  const { metafile } = await build({ stdin, bundle: true, format: "esm", write: false, metafile: true });
  const [{ inputs }] = Object.values(metafile.outputs);
  return Object.keys(inputs).filter((path) => inputs[path].bytesInOutput > 0);
}

describe("a bundle that imports one class", () => {
  for (const name of NAMES) {
    it(`holds no other: ${name}`, async () => {
      const modules = await modulesInBundleOf(name);
      const held = NAMES.filter((other) => modules.some((path) => path.endsWith(`/${other}.js`)));
      expect(held).to.have.members([name, ...(NEEDS[name] ?? [])]);
    });
  }

  it("holds no collection and no stream, if the class needs none", async () => {
    for (const name of [
      "AtomicLong",
      "AtomicIntegerArray",
      "Double",
      "Enum",
      "Record",
      "StringJoiner",
      "System",
      "UUID",
    ]) {
      expect(
        (await modulesInBundleOf(name)).filter((path) => /collection|stream/i.test(path)),
        name,
      ).to.eql([]);
    }
  });
});
