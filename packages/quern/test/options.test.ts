import { expect, test } from "vitest";
import { parseOptionsOf } from "../dist/cli/arguments.js";
import { AutoDetectParser, checkOptions, extract } from "../dist/library.js";
import { createHandler } from "../dist/server.js";

const TEXT = Buffer.from("Grain and chaff");
const warningsOf = async (options, parser = new AutoDetectParser()) =>
  (await parser.extract(TEXT, options)).warnings.map(({ code, message }) => `${code}: ${message}`);

test.each([
  [{ fromat: "markdown" }, "fromat; did you mean format?"],
  [{ office: { trackedChange: "all" } }, "office.trackedChange; did you mean office.trackedChanges?"],
  [{ onenote: { histroy: true } }, "onenote.histroy; did you mean onenote.history?"],
  [{ pdf: { key_password: "x" } }, "pdf.key_password; did you mean pdf.keyPassword?"],
  [{ history: true }, "history; did you mean onenote.history?"],
  [{ archive: { toString: 1 } }, "archive.toString; use nameCharset, rar"],
])("%j is a warning beside the content", async (options, message) => {
  const { content, warnings } = await extract(TEXT, options);
  expect(content).toContain("Grain");
  expect(warnings).toEqual([{ code: "UNKNOWN_OPTION", message: `there is no option ${message}` }]);
});

test("a value of the wrong type is a warning that does not quote it", async () => {
  expect(await warningsOf({ pdf: { keyPassword: 1234 }, onenote: "history", archive: { rar: "no" } })).toEqual([
    "INVALID_OPTION: pdf.keyPassword must be a string",
    "INVALID_OPTION: onenote must be an object",
    "INVALID_OPTION: archive.rar must be true or false",
  ]);
});

test("sound options, and the usual ways to leave one out, give no warning", async () => {
  const sound = { format: "html", text: { charset: 1252 }, pdf: { pages: [1] }, signal: new AbortController().signal };
  expect(
    await warningsOf({ ...sound, limits: { workRatio: 9000 }, ocr: false, password: null, unheardOf: undefined }),
  ).toEqual([]);
});

test.each([{ format: "pdf" }, { embedded: "all" }, { digest: "md5" }, { ocr: {} }, { limits: { timeMS: 1 } }])(
  "%j is an error",
  (options) => expect(extract(TEXT, options)).rejects.toMatchObject({ code: "CONFIG" }),
);

test("a plugin's options are checked, also in a group that another plugin began", async () => {
  const options = { text: { tabWidth: { type: "number", description: "Columns for a tab" } } };
  const parser = new AutoDetectParser([{ options }]);
  expect(await warningsOf({ text: { tabWidth: 4, charset: "utf-8" } }, parser)).toEqual([]);
  expect(await warningsOf({ text: { tabWidth: "4" } }, parser)).toEqual([
    "INVALID_OPTION: text.tabWidth must be a number",
  ]);
  expect(() => checkOptions(options, { text: { tabWidht: 4 } })).toThrow("did you mean text.tabWidth?");
});

test("a parser that declares no options keeps its own, and misspellings are still found", async () => {
  const parser = new AutoDetectParser([{ name: "recipe", types: ["text/x-recipe"], parse: async () => {} }]);
  expect(await warningsOf({ recipe: { metric: true } })).toHaveLength(1);
  expect(await warningsOf({ recipe: { metric: true } }, parser)).toEqual([]);
  expect(await warningsOf({ fromat: "html" }, parser)).toHaveLength(1);
});

test.each([{ type: "boolean" }, { type: "bool", description: "" }, { description: "" }, true])(
  "the declaration %j is refused",
  (metric) =>
    expect(() => new AutoDetectParser([{ options: { recipe: { metric } } }])).toThrow(/option recipe.* needs/),
);

test.each([
  ["pdf.keyPassword=1234", { pdf: { keyPassword: "1234" } }],
  ["pdf.pages=1-3", { pdf: { pages: "1-3" } }],
  ["pdf.pages=[1,3]", { pdf: { pages: [1, 3] } }],
  ["archive.rar=no", { archive: { rar: false } }],
  ["onenote.history", { onenote: { history: true } }],
  ["onenote.folder=null", { onenote: { folder: "null" } }],
  ["ocr.languages=eng,deu", { ocr: { languages: ["eng", "deu"] } }],
  ['text.delimiter="\\t"', { text: { delimiter: "\t" } }],
  ['password="x"', { password: '"x"' }],
  ["limits.timeMs=Infinity", { limits: { timeMs: Infinity } }],
])("--option %s is read by its declared type", (setting, options) => {
  expect(parseOptionsOf({ option: [setting] })).toEqual(options);
});

test.each(["onenote.histroy", "format=html", "signal=1", "onProgress", "digest.kind=1", "recipe.metric"])(
  "--option %s is refused",
  (setting) => expect(() => parseOptionsOf({ option: [setting] })).toThrow("there is no option"),
);

test("the server reports a mistake in its parse setting as it starts", async () => {
  const said = [];
  await createHandler({ parse: { onenote: { histroy: true } }, onWarning: (message) => said.push(message) }).close();
  expect(said).toEqual(["in the setting parse: there is no option onenote.histroy; did you mean onenote.history?"]);
});
