import { type Format, handlerFor, Keys, Metadata } from "@quern/core";
import type { TikaDialect } from "@quern/core/tika";
import { outputOf, type Task } from "@quern/pipes/task";
import { failureOf, type Outcome } from "./outcome.js";
import { TikaHead } from "./tika-head.js";
import { WriteLimit, type WriteLimitSettings } from "./write-limit.js";

export interface ContentSettings extends WriteLimitSettings {
  readonly dialect: TikaDialect;
  readonly format: Format;
  readonly mainOnly: boolean;
}

/** The content alone, embedded documents included. */
export const content: Task<ContentSettings, Outcome> = async (run, settings) => {
  const { dialect, format, mainOnly } = settings;
  const limit = new WriteLimit(settings);
  const metadata = new Metadata();
  const handler = limit.guard(new TikaHead(handlerFor(format, { output: outputOf(run) }), dialect));
  const options = mainOnly ? { ...run.options, html: { mainContent: true } } : run.options;
  const failure = await run.parse(run.source, handler, metadata, options).then(() => undefined, failureOf);
  return { type: metadata.get(Keys.contentType), ...limit.outcomeOf(failure) };
};

export const detect: Task<undefined, Outcome> = async ({ parser, source, options, write }) => {
  try {
    const type = (await parser.detect(source, options)).essence;
    write(type);
    return { type };
  } catch (error) {
    return { failure: failureOf(error) };
  }
};

/** The source is UTF-8 text, not a document. */
export const language: Task<undefined, Outcome> = async ({ parser, source, write }) => {
  write((await parser.detectLanguage(new TextDecoder().decode(source as Uint8Array)))?.language ?? "");
  return {};
};
