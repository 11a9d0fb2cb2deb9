// `npm run docs` checks the pages that it has built. Here each of its rules is shown a small site with one fault.
import { expect } from "chai";
import { countMethods, faultsOf } from "../scripts/reference/check/rules.js";

const LIST = "lib/List.html";

const THROWS = "<dl><dt>Throws</dt><dd>NullPointerException if `e` is null</dd></dl>";

const api = {
  exports: [
    {
      entryPoint: "lib",
      name: "List",
      pageName: "List",
      members: [{ name: "of", exceptions: ["NullPointerException"] }],
    },
    { entryPoint: "lib", name: "JavaList", pageName: "List", members: [] },
  ],
  unexported: ["ListDefaults", "Range"],
};

const method = (name, text) =>
  `<section class="tsd-panel tsd-member"><h3 id="${name}"><span>${name}</span></h3>` +
  `<span class="tsd-kind-call-signature">${name}</span>${text}</section>`;

function soundSite() {
  const index = '<tr><td><a href="#of">of</a>(e)</td></tr><tr><td><a href="#size">size</a>()</td></tr>';
  const pages = new Map([
    ["index.html", `<tr><td><a href="${LIST}">List</a> or JavaList</td><td><p>Elements in order.</p></td></tr>`],
    [LIST, `<h1>Interface List&lt;E&gt;</h1>${index}${method("of", THROWS)}${method("size", "")}`],
  ]);
  return {
    files: [...pages.keys()],
    pages,
    sidebar: [{ text: "java.util", children: [{ text: "List", path: LIST }] }],
    search: new Map([
      ["list", [LIST]],
      ["javalist", [LIST]],
      ["list.of", [`${LIST}#of`]],
    ]),
  };
}

const edit = (path, from, to) => (site) => site.pages.set(path, site.pages.get(path).replace(from, to));
const append = (html) => edit(LIST, /$/, html);

function faultsAfter(change) {
  const site = soundSite();
  change(site);
  return faultsOf(site, api);
}

describe("the check of the reference", () => {
  it("passes a sound site, and counts its methods", () => {
    expect(faultsOf(soundSite(), api)).to.deep.equal([]);
    expect(countMethods(soundSite())).to.deep.equal({ methods: 2, throwing: 1 });
  });

  it("allows an unexported name as an English word, in an example and in a guide", () => {
    expect(faultsAfter(append("<p>Range checks come first.</p><pre>class ListDefaults {}</pre>"))).to.deep.equal([]);
    expect(faultsAfter((site) => site.pages.set("guides/inside.html", "ListDefaults"))).to.deep.equal([]);
  });

  const faults = [
    ["an unexported name in a text", append("Inherited from List<wbr/>Defaults.get"), "names ListDefaults"],
    ["an unexported name in a signature", append('<span class="tsd-signature-type">Range</span>'), "names Range"],
    ["a second page", (site) => site.pages.set("lib/List-1.html", "<h1>Type Alias List</h1>"), "one page for List"],
    ["a second sidebar entry", (site) => site.sidebar.push({ text: "List", path: LIST }), "sidebar has List"],
    ["a class shown as a variable", edit(LIST, "Interface", "Variable"), 'shows a class as "Variable List'],
    ["a method that is not in the index", append(method("get", "")), "lacks get"],
    ["an exception that is not shown", edit(LIST, "NullPointer", "ClassCast"), "of throws NullPointerException"],
    ["a member that the search lacks", (site) => site.search.delete("list.of"), "not find List.of"],
    ["a search that finds another member", (site) => site.search.set("list.of", [`${LIST}#size`]), "not find List.of"],
    ["a second name that the search lacks", (site) => site.search.delete("javalist"), "not find JavaList"],
    ["a search result that leads nowhere", (site) => site.search.set("get", [`${LIST}#get`]), "search leads to"],
    ["a name that the home page lacks", edit("index.html", " or JavaList", ""), "no line for JavaList"],
    ["a link to a missing page", append('<a href="Set.html">Set</a>'), "links to Set.html"],
    ["a link to a missing anchor", append('<a href="../index.html#sets">sets</a>'), "links to ../index.html#sets"],
  ];
  for (const [fault, change, message] of faults) {
    it(`finds ${fault}`, () => {
      const found = faultsAfter(change);
      expect(found).to.have.length(1);
      expect(found[0]).to.include(message);
    });
  }

  it("finds a class without a line on the home page", () => {
    expect(faultsAfter(edit("index.html", "Elements in order.", ""))).to.include(
      "The home page has no line for List of lib.",
    );
  });
});
