import { isUtf8 } from "node:buffer";
import { type ParseContext, QuernError } from "@quern/core";
import { asBuffer } from "@quern/toolkit/bytes";

const SAMPLE_NAMES = 500;
const WESTERN_LETTERS = /[à-ïñ-öø-üßÄÅÆÉÖØÜ]/g;
const LINE_END = Uint8Array.of(10);

export type NameDecoder = (raw: Uint8Array) => string;

/**
 * A decoder for names that are UTF-8 or in an unstated code page, which is guessed from all of `names` together.
 * Between Windows-1252 and the format's usual `westernCharset`, the one that gives more letters wins.
 * The code page tables are loaded only if a name needs them.
 */
export async function nameDecoder(
  names: readonly Uint8Array[],
  context: ParseContext,
  westernCharset = "windows-1252",
): Promise<NameDecoder> {
  const legacy = names.filter((name) => !isUtf8(name));
  if (legacy.length === 0) return (raw) => asBuffer(raw).toString();
  const { charsetName, decode, judgeCharset } = await import("@quern/toolkit/charset");
  const given = context.options.archive?.nameCharset;
  if (given !== undefined && !charsetName(given)) {
    throw new QuernError("CONFIG", `archive.nameCharset cannot be ${JSON.stringify(given)}; use a name such as cp866`);
  }
  const sample = Buffer.concat(legacy.slice(0, SAMPLE_NAMES).flatMap((name) => [name, LINE_END]));
  const { charset: guess, rival } = given === undefined ? judgeCharset(sample) : { charset: given, rival: undefined };
  const letters = (charset: string): number => decode(sample, charset).match(WESTERN_LETTERS)?.length ?? 0;
  const charset =
    !given && guess === "windows-1252" && letters(westernCharset) >= letters(guess) ? westernCharset : guess;
  if (rival && decode(sample, rival) !== decode(sample, charset)) {
    context.warn(
      "CHARSET",
      `names were read as ${charset}, which is a guess; if they look wrong, set archive.nameCharset`,
    );
  }
  return (raw) => (isUtf8(raw) ? asBuffer(raw).toString() : decode(raw, charset));
}

/** One name of an archive that is read in order. */
export async function decodeName(raw: Uint8Array, context: ParseContext): Promise<string> {
  return (await nameDecoder([raw], context))(raw);
}

/** The Finder packs each file's attributes as a twin in this folder. */
export function isFinderTwin(path: string): boolean {
  return /(?:^|\/)__MACOSX\/(?:.*\/)?\._[^/]*$/.test(path);
}

/** The bytes before the first NUL. */
export function beforeNul(field: Uint8Array): Uint8Array {
  const end = field.indexOf(0);
  return end < 0 ? field : field.subarray(0, end);
}
