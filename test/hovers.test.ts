// What an editor shows for the built package. The reference is made of the same comments.
import { expect } from "chai";
import * as library from "../src/index.js";
import { Editor, type Overload } from "./support/hovers.js";
import {
  callsByThreads,
  callsInKotlin,
  callsOnCollections,
  callsOnSubclasses,
  callsOnUtilities,
  type RecordedCall,
} from "./support/recordedCalls.js";

const PROGRAM = `
  import { ArrayDeque, ConcurrentSkipListMap, HashMap, LinkedBlockingDeque, TimeUnit } from "java-util-concurrent";
  declare const deque: ArrayDeque<string>, queue: LinkedBlockingDeque<string>;
  declare const sorted: ConcurrentSkipListMap<string, number>, hashed: HashMap<string, number>;
  deque.remove(); deque.remove("a"); queue.poll(); queue.poll(1, TimeUnit.SECONDS);
  sorted.floorKey("a"); sorted.merge("a", 1, Math.max); hashed.merge("a", 1, Math.max); hashed.get("a");
`;

let editor: Editor;
let all: Overload[];
let importable: Set<string | undefined>;

/** The titles of the overloads that have a fault, each once. */
const faulty = (hasFault: (overload: Overload) => unknown) => [...new Set(all.filter(hasFault).map((o) => o.title))];
const siblingsOf = (overload: Overload) => editor.overloadsOf(overload.owner, overload.method);
const quotedIn = (text: string) => Array.from(text.matchAll(/`(\w+)`/g), ([, name]) => name);

describe("the doc comments that users get", () => {
  before(() => {
    editor = new Editor(PROGRAM);
    all = editor.overloads;
    importable = new Set(["Error", ...[...editor.exports].map((name) => name.split(/[/.]/).at(-1))]);
  });

  describe("a hover over a call", () => {
    it("describes the overload that is called", () => {
      expect(editor.hoverOver("deque.remove()").text).to.match(/^Removes and returns the first element\./);
      expect(editor.hoverOver('deque.remove("a")').text).to.match(/^Removes the first element that equals `o`\./);
      expect(editor.hoverOver("queue.poll()").text).to.include("never waits");
      expect(editor.hoverOver("queue.poll(1").text).to.include("waiting up to `timeout`");
    });

    it("has the exceptions of the class that it is called on", () => {
      const exceptionsOf = (call: string) => editor.hoverOver(call).tags.filter((tag) => tag.startsWith("throws"));
      expect(exceptionsOf("sorted.floorKey(")).to.have.members([
        "throws NullPointerException if `key` is null",
        "throws ClassCastException if `key` cannot be compared with the map's keys",
      ]);
      expect(exceptionsOf("sorted.merge(")).to.include("throws NullPointerException if `key`, `value` or `fn` is null");
      expect(exceptionsOf("hashed.merge(")).to.include("throws NullPointerException if `value` or `fn` is null");
      expect(exceptionsOf("hashed.get(")).to.deep.equal([]);
    });
  });

  describe("every public overload", () => {
    it("has a description", () => {
      expect(all.length).to.be.above(5000);
      expect(faulty(({ text }) => !/\w.*[.*]$/.test(text))).to.deep.equal([]);
    });

    it("is described apart from the overloads that take another number of arguments", () => {
      // A property that holds a function has one comment for all its overloads.
      const isTakenFor = (overload: Overload) => (other: Overload) =>
        !other.isProperty && other.parameters.length !== overload.parameters.length && other.text === overload.text;
      expect(faulty((overload) => siblingsOf(overload).some(isTakenFor(overload)))).to.deep.equal([]);
    });

    it("names no parameter that only another overload has", () => {
      const namesForeignParameter = (overload: Overload) => {
        const foreign = siblingsOf(overload).flatMap(({ parameters }) => parameters);
        const prose = [overload.text, ...overload.tags.filter((tag) => !tag.startsWith("example"))].join(" ");
        const documented = overload.tags.flatMap((tag) => /^param (\w+)/.exec(tag)?.[1] ?? []);
        const named = [...documented, ...quotedIn(prose).filter((name) => foreign.includes(name))];
        return named.some((name) => !overload.parameters.includes(name));
      };
      expect(faulty(namesForeignParameter)).to.deep.equal([]);
    });

    it("says that it waits, if it takes a time to wait or a signal", () => {
      const waits = ({ parameters, returns }: Overload) =>
        parameters.some((name) => /^(timeout|options)$/.test(name)) && returns() === "Promise";
      expect(faulty((overload) => waits(overload) && !/\bwait/i.test(overload.text))).to.deep.equal([]);
    });

    it("names each exception by a class that can be imported, and says when it is thrown", () => {
      const isClear = ([name, condition]: [string, string]) => importable.has(name) && condition !== "";
      expect(faulty((overload) => ![...overload.throws].every(isClear))).to.deep.equal([]);
    });

    it("is shown as a member of a type that can be imported", () => {
      const isOfHiddenType = ({ method, declaredIn, isProperty }: Overload) =>
        /^\w/.test(method) && !isProperty && declaredIn !== undefined && !importable.has(declaredIn);
      expect(faulty(isOfHiddenType)).to.deep.equal([]);
    });

    it("shows no markup that an editor would leave as it is", () => {
      const MARKUP = /\{@(?!link )|\{@link \w+ ?:|\[(not )?in |^mayThrow|^throws \w+ never/;
      expect(faulty(({ text, tags }) => [text, ...tags].some((part) => MARKUP.test(part)))).to.deep.equal([]);
    });

    it("shows its own comment, and none that the editor guessed from a parent", () => {
      expect(faulty(({ isGuessed }) => isGuessed)).to.deep.equal([]);
    });
  });

  describe("against the JVM's recordings", () => {
    const calls: { call: RecordedCall; overloads: Overload[] }[] = [];

    before(async () => {
      const resultType = (type: string, method: string) => editor.overloadsOf(type, method)[0]?.returns();
      const sources = [callsOnCollections(resultType), callsOnSubclasses(resultType), callsOnUtilities()];
      for (const source of [...sources, callsInKotlin(), await callsByThreads(library)]) {
        for (const call of source) {
          if (call.exception === undefined && !call.args.includes(null)) continue;
          // A class that workers share answers as the JDK's class of the same name does.
          for (const type of [call.type, `workers/Shared${call.type}`]) {
            const overloads = editor.overloadsOf(type, call.method).filter((o) => o.accepts(call.args.length));
            const hasOwnConstructors = type !== call.type && call.method === "new";
            if (overloads.length > 0 && !hasOwnConstructors) calls.push({ call, overloads });
          }
        }
      }
    });

    it("each exception that a method threw is documented for that method on that class", () => {
      const [thrown, undocumented] = [new Set<string>(), new Set<string>()];
      for (const { call, overloads } of calls) {
        if (call.exception === undefined || !editor.exports.has(call.exception)) continue;
        const fact = `${overloads[0].title} threw ${call.exception}`;
        thrown.add(fact);
        if (!overloads.some(({ throws }) => throws.has(call.exception!))) undocumented.add(fact);
      }
      expect(thrown.size).to.be.above(1000);
      expect([...undocumented]).to.deep.equal([]);
    });

    it("no method accepted a null that it is said to refuse", () => {
      const refusedBy = ({ throws }: Overload) =>
        quotedIn(/^if (`\w+`(, | or )?)+ is null(?=,|$)/.exec(throws.get("NullPointerException") ?? "")?.[0] ?? "");
      const refuses = (overload: Overload, args: unknown[]) =>
        refusedBy(overload).some((name) => args[overload.parameters.indexOf(name)] === null);
      const checked = calls.filter(({ call, overloads }) => overloads.every((each) => refuses(each, call.args)));
      const accepted = checked.filter(({ call }) => call.exception === undefined);
      expect(checked.length).to.be.above(1000);
      expect([...new Set(accepted.map(({ overloads }) => overloads[0].title))]).to.deep.equal([]);
    });
  });
});
