import { execFileSync } from "node:child_process";

export const title = "Importing the package";

export const about = "The time from before `import` to the first use of a sorted map, in a new Node process.";

export const rows = [
  {
    name: "The package",
    ours: ["ours"],
    peers: ["data-structure-typed"],
    work: "load it into Node",
    cases: ["import"],
    everyday: true,
  },
];

export const libraries = {
  ours: async () => "java-util-concurrent",
  "data-structure-typed": async () => "data-structure-typed",
};

const CLOCKS = { wall: "performance.now() * 1e6", cpu: "(process.cpuUsage().user + process.cpuUsage().system) * 1e3" };

const program = (packageName, clock) => `
  const start = ${CLOCKS[clock]};
  const { TreeMap } = await import("${packageName}");
  const result = [...new TreeMap([[2, "b"], [1, "a"]])].join();
  const nanos = ${CLOCKS[clock]} - start;
  console.log(JSON.stringify({ nanos, result }));
`;

export function cases(packageName) {
  const options = { cwd: new URL(".", import.meta.url) };
  const selfTimed = (clock) =>
    JSON.parse(execFileSync(process.execPath, ["--input-type=module", "--eval", program(packageName, clock)], options));
  return { import: { selfTimed } };
}
