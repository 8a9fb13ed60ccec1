import { asBuffer } from "@quern/toolkit/bytes";

const MARK = Buffer.from("\nFrom ");
/** How far past a mark one has to see to judge it. */
const LOOKAHEAD = 512;
/** With a time, as RFC 4155 has it; or else directly before a field that only a header has. */
const SEPARATOR =
  /^From [^\n]*\b\d?\d:\d\d[^\n]*\b\d{4}\b[^\n]{0,40}\n(?:[\x21-\x39\x3b-\x7e]+:|>From |\r?\n|$)|^From \S[^\n]*\n(?:Return-Path|Received|Delivered-To|X-[\w-]+|Message-ID):|^From -\s*\n[\w-]+:/i;
/** With at most a sender, as Thunderbird can write it. A line of a body is not followed by two fields. */
const BARE_SEPARATOR = /^From (?:\S+@\S+)?[ \r]*\n[\w-]+:[^\n]*(?:\n[ \t][^\n]*)*(?:\n[\w-]+:|\n?[\w-]*$)/;

/**
 * The messages of a mailbox, each starting with its "From " line. Only one is held at a time. A line of a body that
 * starts with "From " and was never escaped does not part a message.
 */
export async function* splitMailbox(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Buffer> {
  let pieces: Buffer[] = [];
  let rest: Buffer = Buffer.alloc(0);
  function* take(window: Buffer, limit: number): Generator<Buffer> {
    let start = 0;
    for (let at = window.indexOf(MARK); at >= 0 && at < limit; at = window.indexOf(MARK, at + 1)) {
      const ahead = window.toString("latin1", at + 1, at + LOOKAHEAD);
      if (!SEPARATOR.test(ahead) && !BARE_SEPARATOR.test(ahead)) continue;
      const last = window.subarray(start, at + 1);
      yield pieces.length === 0 ? last : Buffer.concat([...pieces, last]);
      pieces = [];
      start = at + 1;
    }
    if (limit > start) pieces.push(window.subarray(start, limit));
    rest = window.subarray(Math.max(start, limit));
  }
  for await (const chunk of chunks) {
    const window = Buffer.concat([rest, asBuffer(chunk)]);
    yield* take(window, Math.max(0, window.length - LOOKAHEAD));
  }
  yield* take(rest, rest.length);
  if (pieces.length > 0) yield Buffer.concat(pieces);
}

/** Takes one ">" from each line that is ">From " behind any number of them, as mboxrd asks. */
export function unescapeFromLines(message: Buffer): Buffer {
  const pieces: Buffer[] = [];
  let start = 0;
  for (let at = message.indexOf(">From "); at >= 0; at = message.indexOf(">From ", at + 1)) {
    let lineStart = at;
    while (message[lineStart - 1] === 0x3e) lineStart--;
    if (message[lineStart - 1] !== 0x0a) continue;
    pieces.push(message.subarray(start, at));
    start = at + 1;
  }
  return start === 0 ? message : Buffer.concat([...pieces, message.subarray(start)]);
}
