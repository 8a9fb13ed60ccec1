// Quern beside Debian's readers of the same formats, on every public sample: .ci/debian/publishing.txt.
import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { extname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { extract } from "quern";
import { expect, test } from "vitest";

const shared = fileURLToPath(new URL("../../shared/", import.meta.url));
if (!existsSync(shared)) console.warn("../shared is absent, so Quern is not compared with other readers");

const run =
  (...command) =>
  (file) =>
    execFileSync(command[0], [...command.slice(1), file], { encoding: "utf8", stdio: "pipe", maxBuffer: 2 ** 28 });
/** The texts in a trace of librevenge's calls. Those of one paragraph may be parts of one word. */
const traced = (program) => (file) =>
  [...run(program)(file).matchAll(/^\s*(?:insertText ?\((?:text: )?(.*)\)$|insert|closeParagraph|closeListElement)/gm)]
    .map(([, text]) => text ?? " ")
    .join("");

const READERS = {
  ".pages": traced("pages2raw"),
  ".numbers": traced("numbers2raw"),
  ".key": traced("key2raw"),
  ".vsd": run("vsd2text"),
  ".vsdx": run("vsd2text"),
  ".vsdm": run("vsd2text"),
  ".vssx": run("vss2text"),
  ".pub": traced("pub2raw"),
  ".wpd": run("wpd2text"),
  ".doc": run("wpd2text"),
  ".xps": run("mutool", "draw", "-q", "-F", "text", "-o", "-"),
};
const FOLDERS = [
  "corpus/other",
  "corpus/detect",
  ...["iwork", "visio", "publisher", "wordperfect", "xps"].map((name) => `sets/formats/${name}`),
];
const files = existsSync(shared)
  ? FOLDERS.flatMap((folder) =>
      readdirSync(join(shared, folder)).flatMap((name) => (READERS[extname(name)] ? join(folder, name) : [])),
    )
  : [];

/** Words are runs of letters. Numbers are left out, since the others give many as they are stored, not as they are shown. */
const wordsOf = (text) => text.normalize("NFC").match(/\p{L}+/gu) ?? [];

test.skipIf(files.length === 0).each(files)(
  "at least 98 in 100 of the other reader's words in %s come out",
  async (file) => {
    const theirs = wordsOf(READERS[extname(file)](join(shared, file)));
    const { content, warnings } = await extract(readFileSync(join(shared, file)), {
      format: "text",
      embedded: "separate",
    });
    const ours = new Set(wordsOf(content));
    // mutool loses the space between runs in different directions, and so joins two words.
    const isJoined = (word) =>
      file.endsWith(".xps") && [...word].some((_, at) => ours.has(word.slice(0, at)) && ours.has(word.slice(at)));
    const missing = theirs.filter((word) => !ours.has(word) && !isJoined(word));
    expect(theirs.length).toBeGreaterThan(0);
    expect(1 - missing.length / theirs.length, `missing ${[...new Set(missing)].join(" ")}`).toBeGreaterThanOrEqual(
      0.98,
    );
    expect(warnings.filter(({ code }) => code !== "NO_PARSER")).toEqual([]);
  },
);
