import { readdirSync, readFileSync } from "node:fs";
import { runInThisContext } from "node:vm";
import { parseAst } from "rolldown/parseAst";
import { describe, expect, test } from "vitest";
import { MODULE_SYNTAX, SCOPE, scriptOf } from "../src/launch/chunk-script.js";

function run(chunk, modules = {}) {
  const importNow = (name) => modules[name];
  const scope = { exports: {}, meta: { url: "here" }, importNow, importLater: async (name) => importNow(name) };
  runInThisContext(scriptOf(chunk))(scope);
  return scope.exports;
}

test("each form of import and export keeps its meaning", async () => {
  const chunk = `import { a, b as c } from "./x.js";
import "./x.js";
import d, { a as e } from "./x.js";
import f from "./x.js";
import * as all from "./x.js";
const values = [a, c, d, e, f, all.b, import.meta.url];
const later = () => import("./x.js");
export { values, later as default };
export { a, b as renamed } from "./x.js";
export {};`;
  const x = { a: 1, b: 2, default: 3 };
  const exports = run(chunk, { "./x.js": x });
  expect(exports).toMatchObject({ values: [1, 2, 3, 1, 3, 2, "here"], a: 1, renamed: 2 });
  expect(await exports.default()).toBe(x);
  expect(run("export default 1 + 1;")).toEqual({ default: 2 });
});

test("a chunk is strict code, and its lines keep their numbers", () => {
  expect(() => run("undeclared = 1;")).toThrow(ReferenceError);
  expect(run('import "./x.js";\n\nconst { stack } = new Error();\nexport { stack };', { "./x.js": {} }).stack).toMatch(
    /^.*\n.*:3:\d+/,
  );
});

test("a form that the build does not write is refused", () => {
  expect(() => scriptOf('export * from "./x.js";')).toThrow(/unknown form/);
});

describe("the chunks of the build", () => {
  const out = new URL("../../../out/", import.meta.url);
  const chunks = readdirSync(out)
    .filter((name) => name.endsWith(".js") && name !== "bin.js")
    .map((name) => ({ name, source: readFileSync(new URL(name, out), "utf8") }))
    .map((chunk) => ({ ...chunk, body: parseAst(chunk.source).body }));

  function startsOfModuleSyntax(node, found = []) {
    const isSyntax =
      /^(Import|Export\w+)Declaration$|^ImportExpression$/.test(node.type) || node.meta?.name === "import";
    if (isSyntax) found.push(node.start);
    for (const child of Object.values(node)) if (child && typeof child === "object") startsOfModuleSyntax(child, found);
    return found;
  }

  test("become scripts, changed in just the places where a parser finds imports and exports", () => {
    for (const { name, source, body } of chunks) {
      expect(source.includes(SCOPE), name).toBe(false);
      const changed = [...source.matchAll(MODULE_SYNTAX)].map(({ index }) => index);
      expect(changed, name).toEqual(startsOfModuleSyntax(body).sort((a, b) => a - b));
      expect(runInThisContext(scriptOf(source), name)).toBeTypeOf("function");
    }
  }, 60_000);

  function setInFunctions(node, isInside = false, found = new Set()) {
    if (isInside && /^(Assignment|Update)Expression$/.test(node.type)) found.add((node.left ?? node.argument).name);
    for (const child of Object.values(node))
      if (child && typeof child === "object") setInFunctions(child, isInside || /Function/.test(node.type), found);
    return found;
  }

  // A script gets the values of its imports once, where a module would see later changes.
  test("export no variable that is set later", () => {
    for (const { name, body } of chunks) {
      const exported = body.flatMap(({ type, specifiers }) => (type === "ExportNamedDeclaration" ? specifiers : []));
      const variables = body
        .flatMap(({ type, kind, declarations }) =>
          type === "VariableDeclaration" && kind !== "const" ? declarations : [],
        )
        .filter(({ id }) => exported.some(({ local }) => local.name === id.name));
      const set = variables.length > 0 ? setInFunctions(body) : new Set();
      expect(
        variables.map(({ id }) => id.name).filter((variable) => set.has(variable)),
        name,
      ).toEqual([]);
    }
  }, 60_000);

  test("import each other in no cycle", () => {
    const waiting = new Map(
      chunks.map(({ name, body }) => [`./${name}`, body.flatMap(({ source }) => source?.value ?? [])]),
    );
    for (let before = Infinity; waiting.size < before; ) {
      before = waiting.size;
      for (const [name, imports] of waiting) if (!imports.some((other) => waiting.has(other))) waiting.delete(name);
    }
    expect([...waiting.keys()]).toEqual([]);
  });
});
