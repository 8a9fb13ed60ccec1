import { createReadStream, existsSync } from "node:fs";
import { QuernError, type Warning } from "@quern/core";
import type { Output, OutputLabel } from "../contracts.js";
import { unfitOutput } from "../io-error.js";

const VERSION = 1;
const ORIGIN_VERSION = 1;
const START = '{"quern":';
const HEAD =
  /^\{"quern":(\d+),"id":("(?:[^"\\]|\\.)*"),"stamp":"(\w*)",(?:"origin":\{"version":(\d+),"source":("(?:[^"\\]|\\.)*"),"warnings":\[(\{)?)?/;
/** A quote inside a JSON string is escaped, so this is found only where the warnings end. */
const WARNINGS = /,"warnings":(\[.*?\])\},"(?:records|chunks|blocks)":/s;
const HEAD_BYTES = 16 * 1024;

/** How each line starts, so that the file is its own record of what is done. */
export function lineHeadOf({ id, stamp, source, kind, warnings = [], attachments }: Output): string {
  if (kind === "content" || attachments.length > 0)
    throw new QuernError("CONFIG", "JSON Lines takes records, chunks or blocks, without attachments");
  const origin = (listed: readonly Warning[]): string =>
    source === undefined ? "" : `"origin":${JSON.stringify({ version: ORIGIN_VERSION, source, warnings: listed })},`;
  const head = `${START}${VERSION},"id":${JSON.stringify(id)},"stamp":"${stamp}",`;
  if (Buffer.byteLength(head + origin([])) > HEAD_BYTES)
    throw unfitOutput("its id is too long for JSON Lines", "ENAMETOOLONG");
  return `${head}${origin(warnings)}"${kind}":`;
}

/** Of the line that begins at byte `start`, which has some. */
export async function warningsAt(path: string, start: number): Promise<Warning[]> {
  let head = "";
  for await (const text of createReadStream(path, { start, encoding: "utf8" })) {
    head += text;
    const [, warnings] = WARNINGS.exec(head) ?? [];
    if (warnings) return JSON.parse(warnings);
  }
  return [];
}

export interface Line {
  /** Undefined if the line is damaged. */
  readonly label: (Pick<OutputLabel, "id" | "stamp" | "source"> & { readonly hasWarnings: boolean }) | undefined;
  readonly start: number;
  readonly end: number;
}

/** The whole lines of an output file, without reading them into memory. Throws if the file is not one of ours. */
export async function* linesIn(path: string): AsyncGenerator<Line> {
  if (!existsSync(path)) return;
  let [start, offset] = [0, 0];
  let head: Buffer = Buffer.alloc(0);
  // A loss of power can leave zeros in the middle of a line, and JSON has none.
  let hasZeros = false;
  for await (const chunk of createReadStream(path, { highWaterMark: 2 ** 20 }) as AsyncIterable<Buffer>) {
    for (let at = 0; at < chunk.length; ) {
      const end = chunk.indexOf(0x0a, at) + 1;
      const piece = chunk.subarray(at, Math.min(end || chunk.length, at + HEAD_BYTES - head.length));
      head = head.length === 0 ? piece : Buffer.concat([head, piece]);
      hasZeros ||= chunk.subarray(at, end || undefined).includes(0);
      if (!end) break;
      const label = labelOf(head.toString(), path);
      yield { label: hasZeros ? undefined : label, start, end: offset + end };
      [start, at, head, hasZeros] = [offset + end, end, Buffer.alloc(0), false];
    }
    offset += chunk.length;
  }
  // What follows the last line end will be cut off, so it too has to be ours.
  labelOf(head.toString(), path);
}

function labelOf(head: string, path: string): Line["label"] {
  const [beforeZeros = ""] = head.slice(0, START.length).split("\0", 1);
  if (!START.startsWith(beforeZeros) && head.trim() !== "") {
    throw new QuernError("CONFIG", `${path} has lines that quern batch did not write; name a new file`);
  }
  const [, , id = "", stamp = "", originVersion, source, warning] = HEAD.exec(head) ?? [];
  if (Number(/^\{"quern":(\d+),/.exec(head)?.[1]) > VERSION || Number(originVersion) > ORIGIN_VERSION) {
    throw new QuernError("CONFIG", `a later Quern wrote ${path}; upgrade, or name a new file`);
  }
  try {
    return { id: JSON.parse(id), stamp, source: source && JSON.parse(source), hasWarnings: warning !== undefined };
  } catch {
    return undefined;
  }
}
