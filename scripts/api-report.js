// Writes the public API of each entry point to api/. With --check it fails instead if a report is out of date.
import { Extractor, ExtractorConfig } from "@microsoft/api-extractor";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));
const entryPoints = { java: "index", kotlin: "kotlin/index", coroutines: "kotlin/coroutines/index" };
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
      // Internal bases are included, since their methods are those of the public classes.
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
