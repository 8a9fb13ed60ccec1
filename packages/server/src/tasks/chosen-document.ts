// Work on one document: the file itself, or one that is embedded in it.
import { type EmbeddedFile, Keys, type ParseOptions, QuernError, type Source } from "@quern/core";
import type { TaskRun } from "@quern/pipes/task";
import { IGNORING_HANDLER } from "./outcome.js";
import { unlockedOptions } from "./passwords.js";

export interface Choice {
  /** An embedded document's id or path. 0 and "" are the file itself. */
  readonly document: number | string;
  readonly passwords: readonly string[];
}

/** Gives the chosen embedded document to `use`, and reads no further. Returns false if there is none. */
export async function withEmbedded(
  run: TaskRun,
  { document, passwords }: Choice,
  use: (file: EmbeddedFile) => Promise<void>,
): Promise<boolean> {
  let isFound = false;
  const onEmbedded = async (file: EmbeddedFile): Promise<void> => {
    if (file.metadata.get(Keys.embeddedId) !== document && file.path !== document) return;
    await use(file);
    isFound = true;
    throw new QuernError("ABORTED", "the rest of the document is not needed");
  };
  const options = await unlockedOptions(run, run.source, run.options, passwords);
  await run.parser
    .parse(run.source, IGNORING_HANDLER, undefined, { ...options, embedded: "separate", ocr: undefined, onEmbedded })
    .catch((error: unknown) => {
      if (!isFound) throw error;
    });
  return isFound;
}

export interface ChosenDocument {
  readonly source: Source;
  readonly options: ParseOptions;
}

/** The chosen document as something to parse by itself; undefined if there is none. */
export async function openChosen(run: TaskRun, choice: Choice): Promise<ChosenDocument | undefined> {
  let { source, options } = run;
  const take = async (file: EmbeddedFile): Promise<void> => {
    source = await file.bytes();
    options = { ...options, name: file.name, type: String(file.type) };
  };
  if (choice.document && !(await withEmbedded(run, choice, take))) return undefined;
  return { source, options: await unlockedOptions(run, source, options, choice.passwords) };
}
