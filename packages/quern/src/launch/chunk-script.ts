// V8 keeps compiled code for scripts, but Node 20 gives no way to do so for ES modules. The build writes each import
// and export of a chunk on a line of its own and in one of a few forms, so a chunk is easily turned into a script.
// test/chunk-script.test.ts checks with a real parser that this is exact for every chunk.

export type Exports = Record<string, unknown>;

/** What a chunk has in place of the module syntax. */
export interface ChunkScope {
  readonly exports: Exports;
  readonly meta: Pick<ImportMeta, "url" | "resolve">;
  importNow(specifier: string): Exports;
  importLater(specifier: string): Promise<Exports>;
}

export const SCOPE = "$chunk";
/** A declaration, a call or `import.meta`, but not a method that is named `import`. */
export const MODULE_SYNTAX = /^(?:import|export) (?:default |.*;$)|(?<![\w$.])import(?:\((?!\w*\) \{)|\.meta\b)/gm;
const DECLARATION = /^(import|export) (?:\* as (\S+)|([\w$]+)?,? ?(?:\{(.*)\})?)(?:(?: ?from )?("[^"]+"))?;$/;

/** A script whose value is a function of a `ChunkScope`. Every line keeps its number, for stack traces. */
export function scriptOf(chunk: string): string {
  return `(function (${SCOPE}) { "use strict"; ${chunk.replace(MODULE_SYNTAX, inScript)}\n})`;
}

function inScript(syntax: string): string {
  if (syntax.endsWith("(")) return `${SCOPE}.importLater(`;
  if (syntax === "import.meta") return `${SCOPE}.meta`;
  if (syntax === "export default ") return `${SCOPE}.exports.default = `;
  const [, keyword, namespace, byDefault, names = "", from] = DECLARATION.exec(syntax) ?? [];
  if (!keyword) throw new SyntaxError(`a chunk has an unknown form of import or export: ${syntax}`);
  const module = `${SCOPE}.importNow(${from})`;
  if (keyword === "import") {
    const pattern = `{ ${byDefault ? `default: ${byDefault},` : ""}${names.replaceAll(" as ", ": ")}}`;
    return `const ${namespace ?? pattern} = ${module};`;
  }
  const entries = names.split(",").flatMap((entry) => {
    const [local, exported = local] = entry.trim().split(" as ");
    return local ? `${exported}: ${from ? `${module}.${local}` : local}` : [];
  });
  return `Object.assign(${SCOPE}.exports, { ${entries.join(", ")} });`;
}
