// Checks that each relative link in the Markdown pages leads to a file, and to a heading in it if it names one.
import { expect } from "chai";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";

const guides = readdirSync("docs").filter((name) => name.endsWith(".md"));
const pages = ["README.md", "CONTRIBUTING.md", "bench/README.md", ...guides.map((name) => `docs/${name}`)];

const proseOf = (page) => readFileSync(page, "utf8").replace(/^```.*?^```/gms, "");

/** The anchor that GitHub gives a heading. */
const anchorOf = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\w -]/g, "")
    .replaceAll(" ", "-");

function leadsSomewhere(page, link) {
  const [path, anchor] = link.split("#");
  const target = path === "" ? page : join(dirname(page), path);
  if (!existsSync(target)) return false;
  if (anchor === undefined) return true;
  return [...proseOf(target).matchAll(/^#+ (.*)/gm)].some(([, heading]) => anchorOf(heading) === anchor);
}

function brokenLinks(page, prose) {
  const links = [...prose.replace(/`[^`\n]*`/g, "").matchAll(/\]\((?!https?:)([^)]+)\)/g)].map(([, link]) => link);
  return links.filter((link) => !leadsSomewhere(page, link));
}

describe("the links in the documentation", () => {
  for (const page of pages) {
    it(`of ${page} lead somewhere`, () => {
      expect(brokenLinks(page, proseOf(page))).to.eql([]);
    });
  }

  it("would fail for a missing file or heading", () => {
    const prose = "[a](docs/none.md), [b](docs/threads.md#none), [c](#none) and [d](docs/threads.md#browsers)";
    expect(brokenLinks("README.md", prose)).to.eql(["docs/none.md", "docs/threads.md#none", "#none"]);
  });
});
