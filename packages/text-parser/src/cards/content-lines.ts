import { decode, guessCharset } from "@quern/toolkit/charset";

/** `NAME;PARAMETERS:value`, as in RFC 5545, 3.1 and RFC 6350, 3.3. A line without a colon has only a value. */
export interface ContentLine {
  readonly name: string;
  readonly parameters: string;
  readonly value: string;
}

const LINE = /^([\w.-]+)((?:;(?:"[^"]*"|[^":])*)?):/;
const LONGEST_HEAD = 64 * 1024;
const QUOTED_PRINTABLE = /;(?:ENCODING=)?QUOTED-PRINTABLE/i;
const CHARSET = /;CHARSET=([\w-]+)/i;
const ESCAPES: Readonly<Record<string, string>> = { n: "\n", N: "\n" };

/** The lines of a text, unfolded and decoded. */
export async function* contentLines(pieces: AsyncIterable<string>): AsyncGenerator<ContentLine[]> {
  let rest = "";
  /** The lines of the file that make up one content line. */
  let folds: string[] = [];
  let isQuotedPrintable = false;
  const take = (lines: readonly string[]): ContentLine[] => {
    const done: ContentLine[] = [];
    for (const line of lines) {
      const last = folds.at(-1);
      if (isQuotedPrintable && last?.endsWith("=")) folds.splice(-1, 1, last.slice(0, -1), line);
      else if (/^[ \t]/.test(line) && last !== undefined) folds.push(line.slice(1));
      else {
        if (last !== undefined) done.push(parseLine(folds.join("")));
        folds = line ? [line] : [];
        isQuotedPrintable = QUOTED_PRINTABLE.test(headOf(line)[2] ?? "");
      }
    }
    return done;
  };
  for await (const piece of pieces) {
    const lines = piece.split("\n");
    lines[0] = rest + lines[0];
    rest = lines.pop() ?? "";
    yield take(lines);
  }
  yield take([rest, "", ""]);
}

function headOf(line: string): readonly string[] {
  return LINE.exec(line.slice(0, LONGEST_HEAD)) ?? [];
}

function parseLine(line: string): ContentLine {
  const [head = "", name = "", parameters = ""] = headOf(line);
  let value = line.slice(head.length);
  if (QUOTED_PRINTABLE.test(parameters)) value = decodeQuotedPrintable(value, CHARSET.exec(parameters)?.[1]);
  return {
    name,
    parameters: parameters.replace(QUOTED_PRINTABLE, "").replace(CHARSET, ""),
    value: value.replace(/\\([nN,;:\\])/g, (_all, escaped: string) => ESCAPES[escaped] ?? escaped),
  };
}

function decodeQuotedPrintable(text: string, charset: string | undefined): string {
  if (/[^\0-\x7f]/.test(text)) return text;
  const latin1 = text.replace(/=([\da-f]{2})/gi, (_all, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)));
  const bytes = Buffer.from(latin1, "latin1");
  return decode(bytes, charset ?? guessCharset(bytes)).replace(/\r\n?/g, "\n");
}
