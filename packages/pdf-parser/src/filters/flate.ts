import { constants, inflateRawSync, inflateSync } from "node:zlib";
import { limitError, QuernError } from "@quern/core";
import { corrupt } from "@quern/toolkit/bytes";
import type { Host } from "../host.js";
import { isWhiteSpace } from "../syntax/characters.js";

const FIRST_ALLOWANCE = 16 * 2 ** 20;
const JUDGED_OUTPUT = 64 * 2 ** 20;
const LARGEST_OUTPUT = 2 ** 30;
const LARGEST_CHUNK = 2 ** 20;
const TYPICAL_RATIO = 6;

/** FlateDecode (7.4.4). A damaged stream gives what comes before the damage. */
export function inflate(input: Uint8Array, host: Host): Uint8Array {
  const whole = tryInflate(inflateSync, input, constants.Z_FINISH, host);
  if (whole) return whole;
  if (input.every(isWhiteSpace)) return new Uint8Array(0);

  const body = input.subarray(headerLength(input));
  const unchecked = tryInflate(inflateRawSync, body, constants.Z_FINISH, host);
  if (unchecked) {
    host.repaired("a compressed stream has a wrong or missing header or checksum", "it was read all the same");
    return unchecked;
  }
  const part = tryInflate(inflateRawSync, body, constants.Z_SYNC_FLUSH, host) ?? inflateSoundPart(body, host);
  if (part.length === 0) throw corrupt("a compressed stream is damaged from its start");
  host.repaired("a compressed stream is damaged or cut short", "the part before that was read");
  return part;
}

/** The length of the zlib header, with any line end before it; 0 if there is none. */
function headerLength(input: Uint8Array): number {
  const start = input.findIndex((byte) => !isWhiteSpace(byte));
  return ((input[start] as number) & 0x0f) === 8 ? start + 2 : 0;
}

/** zlib gives no output when it meets an error, so the longest start without one is found by bisection. */
function inflateSoundPart(body: Uint8Array, host: Host): Uint8Array {
  let best: Uint8Array = new Uint8Array(0);
  const uncounted = { limits: host.limits, countExpanded: () => host.check() };
  for (let sound = 0, damaged = body.length; damaged - sound > 1; ) {
    const middle = (sound + damaged) >>> 1;
    const part = tryInflate(inflateRawSync, body.subarray(0, middle), constants.Z_SYNC_FLUSH, uncounted);
    if (part) [best, sound] = [part, middle];
    else damaged = middle;
  }
  host.countExpanded(best.length);
  return best;
}

/** Output is allowed in growing steps, each counted, so that a bomb meets the limits before it fills the memory. */
function tryInflate(
  method: typeof inflateSync,
  input: Uint8Array,
  finishFlush: number,
  host: Pick<Host, "limits" | "countExpanded">,
): Uint8Array | undefined {
  const chunkSize = Math.min(LARGEST_CHUNK, 256 + input.length * TYPICAL_RATIO);
  let counted = 0;
  for (let allowed = Math.max(FIRST_ALLOWANCE, 2 * input.length); ; allowed *= 2) {
    const maxOutputLength = Math.min(allowed, LARGEST_OUTPUT);
    let output: Buffer | undefined;
    try {
      output = method(input, { finishFlush, chunkSize, maxOutputLength });
    } catch (error) {
      if (!(error instanceof RangeError)) return undefined;
    }
    host.countExpanded((output?.length ?? maxOutputLength) - counted);
    if (output) return new Uint8Array(output.buffer, output.byteOffset, output.length);
    // In a large file, the ratio of the whole would let one stream fill the memory.
    const start = input.subarray(0, allowed / host.limits.expansionRatio);
    if (allowed >= JUDGED_OUTPUT && outgrows(method, start, allowed)) throw limitError("expansionRatio", host.limits);
    if (allowed >= LARGEST_OUTPUT) throw new QuernError("LIMIT", "a stream expands to more than 1 GiB");
    counted = allowed;
  }
}

function outgrows(method: typeof inflateSync, input: Uint8Array, maxOutputLength: number): boolean {
  try {
    method(input, { finishFlush: constants.Z_SYNC_FLUSH, chunkSize: LARGEST_CHUNK, maxOutputLength });
    return false;
  } catch (error) {
    return error instanceof RangeError;
  }
}
