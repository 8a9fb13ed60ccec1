import { type ParseContext, QuernError, WorkCost } from "@quern/core";
import { corrupt } from "@quern/toolkit/bytes";
import { type JsonObject, listOf, objectOf } from "./json.js";

const NEWEST_FORMAT = 4;

export interface Notebook {
  readonly metadata: JsonObject;
  readonly cells: readonly JsonObject[];
}

/** Formats 2 and 3 keep their cells in worksheets, and format 4 at the top. */
export function readNotebook(text: string, context: ParseContext): Notebook {
  const parsed = parseJson(text);
  if (parsed === undefined) return { metadata: {}, cells: salvageCells(text, context) };
  const { cells, worksheets, metadata, nbformat } = objectOf(parsed);
  if (!Array.isArray(cells) && !Array.isArray(worksheets)) {
    if (typeof nbformat !== "number" || nbformat <= NEWEST_FORMAT) throw corrupt("the notebook has no list of cells");
    throw new QuernError("UNSUPPORTED", `it is in notebook format ${nbformat}, and Quern reads up to ${NEWEST_FORMAT}`);
  }
  const all = Array.isArray(cells) ? cells : listOf(worksheets).flatMap((sheet) => listOf(objectOf(sheet).cells));
  return { metadata: objectOf(metadata), cells: all.map(objectOf) };
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    if (error instanceof SyntaxError) return undefined;
    throw error;
  }
}

/** The cells that are sound in themselves, in a notebook that is cut short or has the marks of a merge conflict. */
function salvageCells(text: string, context: ParseContext): JsonObject[] {
  const cells: JsonObject[] = [];
  const list = text.search(/"cells"\s*:\s*\[/);
  let [depth, start, isInString] = [0, 0, false];
  for (let at = list; list >= 0 && at < text.length && depth >= 0; at++) {
    const character = text[at];
    if (character === '"') isInString = !isInString;
    else if (character === "\n") isInString = false;
    else if (isInString) at += character === "\\" ? 1 : 0;
    else if (character === "{" && depth++ === 0) start = at;
    else if (character === "}" && --depth === 0) {
      context.countWork(WorkCost.part);
      const cell = objectOf(parseJson(text.slice(start, at + 1)));
      if (cell.cell_type) cells.push(cell);
    }
  }
  if (cells.length === 0) throw corrupt("the notebook is not valid JSON");
  context.warn("CORRUPT", `the notebook is not valid JSON, so only its whole cells were read (${cells.length})`);
  return cells;
}
