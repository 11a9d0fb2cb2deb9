import { buildSync } from "esbuild";
import { deepStrictEqual, equal, ok } from "node:assert/strict";
import { gzipSync } from "node:zlib";
import { run } from "./project.js";

const MOST_GZIPPED_BYTES = 20_000;

/** What has no place in the bundle of one sorted map. */
const UNRELATED = /dist\/(bundled|waiting|kotlin|workers|java\/lang|storage\/hash)\/|Collectors|ArrayList/;

function build(project, contents, platform) {
  const stdin = { contents, resolveDir: project };
  return buildSync({ stdin, platform, bundle: true, minify: true, format: "esm", write: false, metafile: true });
}

export function bundle(project, contents) {
  return build(project, contents, "browser").outputFiles[0].text;
}

/** The gzipped size of a bundle that holds one sorted map, and nothing else. */
function checkLoneMap(project, platform) {
  const { outputFiles, metafile } = build(
    project,
    'export { ConcurrentSkipListMap } from "java-util-concurrent";',
    platform,
  );
  const { length } = gzipSync(outputFiles[0].text, { level: 9 });
  ok(length <= MOST_GZIPPED_BYTES, `ConcurrentSkipListMap alone is ${length} bytes gzipped, for ${platform}`);
  const inputs = Object.entries(Object.values(metafile.outputs)[0].inputs);
  const unrelated = inputs.filter(([path, { bytesInOutput }]) => bytesInOutput > 0 && UNRELATED.test(path));
  deepStrictEqual(unrelated, []);
  return length;
}

export function checkBundles(project) {
  checkLoneMap(project, "node");
  const length = checkLoneMap(project, "browser");

  const program = bundle(
    project,
    `import { ConcurrentSkipListMap } from "java-util-concurrent";
     const map = new ConcurrentSkipListMap([[1, "a"]]);
     console.log(map, map.keySet().stream().toList().toString());
     try { map.headMap(0).firstKey(); } catch (e) { console.log(e.name); }`,
  );
  const output = run(process.execPath, ["--input-type=module", "--eval", program], project);
  equal(output, "ConcurrentSkipListMap(1) { 1 => 'a' } [1]\nNoSuchElementException\n");
  return ` (ConcurrentSkipListMap alone: ${length} bytes gzipped)`;
}
