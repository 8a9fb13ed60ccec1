import { Keys, Metadata } from "@quern/core";
import { type TikaDialect, type TikaRecord, tikaRecord } from "@quern/core/tika";
import type { Task } from "@quern/pipes/task";
import { printable } from "../escaping.js";
import { csvOf, xmpOf } from "./metadata-formats.js";
import { addWarning, OCR_UNAVAILABLE, type OcrDemand } from "./missing-text.js";
import { type Failure, failureOf, type Outcome } from "./outcome.js";
import { languageOfText } from "./text-language.js";

const WRITERS = {
  "text/csv": csvOf,
  "application/json": JSON.stringify,
  "application/rdf+xml": xmpOf,
  "text/plain": (record) => printable(Object.values(record).flat()[0] ?? ""),
} satisfies Record<string, (record: TikaRecord) => string>;

export interface MetadataSettings extends OcrDemand {
  readonly dialect: TikaDialect;
  readonly as: keyof typeof WRITERS;
  readonly field?: string | undefined;
  /** Adds `language`, for which the start of the content is read. */
  readonly withLanguage: boolean;
}

/** The metadata, or one field of it. */
export const metadata: Task<MetadataSettings, Outcome & { lacksField: boolean }> = async (
  run,
  { dialect, as, field, withLanguage, lacksOcr },
) => {
  const { parser, source, options } = run;
  let failure: Failure | undefined;
  const found = await parser.readMetadata(source, options).catch(async (error: unknown) => {
    failure = failureOf(error);
    const type = await parser.detect(source, options).then(String, () => undefined);
    return new Metadata().set(Keys.contentType, type).set(Keys.resourceName, options.name);
  });
  if (lacksOcr) addWarning(found, OCR_UNAVAILABLE);
  // Tika 3 always has the key, and leaves it empty if it cannot tell.
  const added: TikaRecord = failure
    ? { "X-TIKA:EXCEPTION:container_exception": `${failure.code}: ${failure.reason}` }
    : withLanguage
      ? { language: (await languageOfText(run)) ?? found.get("language") ?? "" }
      : {};
  const entries = Object.entries(tikaRecord(found, dialect, added)).filter(([name]) => (field ?? name) === name);
  run.write(WRITERS[as](Object.fromEntries(entries)));
  return {
    type: found.get(Keys.contentType),
    failure,
    lacksField: entries.length === 0,
    warningCodes: lacksOcr ? [OCR_UNAVAILABLE.code] : [],
  };
};
