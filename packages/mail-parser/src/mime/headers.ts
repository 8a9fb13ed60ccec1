import { decode, judgeCharset } from "@quern/toolkit/charset";

const FIELD_NAME = /^([\x21-\x39\x3b-\x7e]+)[ \t]*:/;
/** A line that is no field ends the header, unless fields follow within this many lines: a value that was folded wrongly. */
const MOST_STRAY_LINES = 3;
/** Enough for the fields of any message that a mail server accepts. What lies beyond is read as the body. */
export const MOST_HEADER_BYTES = 1 << 20;

/** The fields of a message or a part, unfolded. Encoded words are left for the reader of each field. */
export class Headers {
  readonly fields: (readonly [name: string, value: string])[] = [];
  readonly #first = new Map<string, string>();

  /** Reads the fields at the start of `bytes`, and tells where the body starts. */
  static read(bytes: Buffer): { headers: Headers; bodyStart: number } {
    const lines: string[] = [];
    let at = 0;
    while (at < bytes.length) {
      const { line, next } = lineAt(bytes, at);
      if (next > MOST_HEADER_BYTES) break;
      if (line === "") return { headers: new Headers(lines), bodyStart: next };
      if (FIELD_NAME.test(line)) lines.push(line);
      else if (lines.length > 0 && /^[ \t]/.test(line)) lines[lines.length - 1] += line;
      else if (lines.length > 0 && !line.startsWith("--") && fieldFollows(bytes, next))
        lines[lines.length - 1] += ` ${line}`;
      else break;
      at = next;
    }
    return { headers: new Headers(lines), bodyStart: at };
  }

  /** `lines` have a character for each byte. */
  private constructor(lines: readonly string[]) {
    const charset = charsetOfRawBytes(lines);
    for (const raw of lines) {
      const line = charset ? decode(Buffer.from(raw, "latin1"), charset) : raw;
      const colon = line.indexOf(":");
      const field = [
        line.slice(0, colon).trimEnd(),
        line
          .slice(colon + 1)
          .replaceAll("\t", " ")
          .trim(),
      ] as const;
      this.fields.push(field);
      const name = field[0].toLowerCase();
      if (!this.#first.has(name)) this.#first.set(name, field[1]);
    }
  }

  /** By the name in lower case. */
  get(name: string): string | undefined {
    return this.#first.get(name);
  }

  getAll(name: string): string[] {
    return this.#first.has(name)
      ? this.fields.filter(([each]) => each.toLowerCase() === name).map(([, value]) => value)
      : [];
  }
}

function lineAt(bytes: Buffer, start: number): { line: string; next: number } {
  const newline = bytes.indexOf(0x0a, start);
  let end = newline < 0 ? bytes.length : newline;
  const next = Math.min(end + 1, bytes.length);
  while (end > start && bytes[end - 1] === 0x0d) end--;
  return { line: bytes.toString("latin1", start, end), next };
}

function fieldFollows(bytes: Buffer, start: number): boolean {
  for (let at = start, count = 0; count < MOST_STRAY_LINES; count++) {
    const { line, next } = lineAt(bytes, at);
    if (line === "") return false;
    if (/^[\w-]+: /.test(line)) return true;
    at = next;
  }
  return false;
}

/** Fields should be ASCII or UTF-8 (RFC 6532), but old mailers write them in the charset of the body. */
function charsetOfRawBytes(lines: readonly string[]): string | undefined {
  const raw = lines.filter((line) => /[\x1b\x80-\xff]/.test(line));
  if (raw.length === 0) return undefined;
  const declared = /charset\s*=\s*"?([\w:.-]+)/i.exec(lines.find((line) => /^content-type/i.test(line)) ?? "")?.[1];
  const { charset } = judgeCharset(Buffer.from(raw.join("\n"), "latin1"), declared);
  return /^UTF-(16|32)|^IBM(037|500|1047)/.test(charset) ? "windows-1252" : charset;
}
