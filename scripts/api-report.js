// Writes the public API of each entry point to api/. With --check it fails instead if a report is out of date.
import { Extractor, ExtractorConfig } from "@microsoft/api-extractor";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));
const entryPoints = {
  java: "index",
  kotlin: "kotlin/index",
  coroutines: "kotlin/coroutines/index",
  workers: "workers/index",
};
const silent = { default: { logLevel: "none" } };

for (const [name, path] of Object.entries(entryPoints)) {
  const config = ExtractorConfig.prepare({
    configObject: {
      projectFolder: root,
      mainEntryPointFilePath: `<projectFolder>/dist/${path}.d.ts`,
      compiler: {
        overrideTsconfig: {
          compilerOptions: { target: "es2022", module: "nodenext", types: [] },
          files: [`dist/${path}.d.ts`],
        },
      },
      // Types that are not exported are included, since users' programs depend on them too.
      apiReport: {
        enabled: true,
        reportFileName: name,
        reportFolder: "api",
        reportTempFolder: "build/api",
        includeForgottenExports: true,
      },
      messages: { extractorMessageReporting: silent, tsdocMessageReporting: silent },
      newlineKind: "lf",
    },
    packageJsonFullPath: `${root}package.json`,
  });
  const { succeeded } = Extractor.invoke(config, { localBuild: !process.argv.includes("--check") });
  if (!succeeded) {
    console.error(
      `The public API differs from api/${name}.api.md. If that is intended, run \`npm run api\` and commit it.`,
    );
    process.exitCode = 1;
  }
}

// A class that the published types mention must be one that users can import, from one entry point or another.
const reports = Object.keys(entryPoints).map((name) => readFileSync(`${root}api/${name}.api.md`, "utf8"));
const namesAfter = (keywords) => reports.flatMap((text) => [...text.matchAll(keywords)].map(([, name]) => name));
const importable = new Set(namesAfter(/^export (?:abstract class|class|\{ \w+ as|\{) (\w+)/gm));
const hidden = namesAfter(/^(?:abstract )?class ([A-Za-z]+)/gm).filter((name) => !importable.has(name));
if (hidden.length > 0) {
  console.error(`The published types mention classes that users cannot import: ${[...new Set(hidden)].join(", ")}.`);
  process.exitCode = 1;
}
