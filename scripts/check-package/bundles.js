import { buildSync } from "esbuild";
import { equal, ok } from "node:assert/strict";
import { gzipSync } from "node:zlib";
import { run } from "./project.js";

const MOST_GZIPPED_BYTES = 20_000;

export function bundle(project, contents) {
  const options = { stdin: { contents, resolveDir: project }, bundle: true, minify: true, format: "esm", write: false };
  return buildSync(options).outputFiles[0].text;
}

export function checkBundles(project) {
  const { length } = gzipSync(bundle(project, 'export { ConcurrentSkipListMap } from "java-util-concurrent";'), {
    level: 9,
  });
  ok(length <= MOST_GZIPPED_BYTES, `ConcurrentSkipListMap alone is ${length} bytes gzipped`);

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
