// The reference as a browser gets it.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { inflateSync } from "node:zlib";

/** Reads the list of files, each page by its path, the sidebar's tree, and the URLs that each search term finds. */
export function readSite(folder) {
  const read = (path) => readFileSync(join(folder, path), "utf8");
  const unpack = (path) => JSON.parse(inflateSync(Buffer.from(/"(.*)"/.exec(read(path))[1], "base64")));
  const files = readdirSync(folder, { recursive: true }).map((path) => path.replaceAll("\\", "/"));
  const { rows, index } = unpack("assets/search.js");
  const urlsOf = (fields) => index.fields.flatMap((field) => Object.keys(fields[field])).map((row) => rows[row].url);
  return {
    files,
    pages: new Map(files.filter((path) => path.endsWith(".html")).map((path) => [path, read(path)])),
    sidebar: unpack("assets/navigation.js"),
    search: new Map(index.invertedIndex.map(([term, fields]) => [term, urlsOf(fields)])),
  };
}
