import { AutoDetectParser } from "@quern/core";
import { expect, test } from "vitest";
import { join, u8 } from "../../toolkit/test/support/little-endian.js";
import { mediaPlugin } from "../src/index.js";

const parser = new AutoDetectParser([mediaPlugin]);
const TAG = join("ID3", u8(4, 0, 0, 0, 0, 0, 20), Buffer.alloc(20));
const dolby = (identification) => join(u8(0x0b, 0x77, 0, 0, 0, identification << 3), Buffer.alloc(200));
/** 3,000 bytes, as a frame of six channels may have. */
const ADTS_FRAME = join(u8(0xff, 0xf1, 0x50, 0x81, 0x77, 0x1f, 0xfc), Buffer.alloc(2993));

test.each([
  ["audio/ac3", dolby(8)],
  ["audio/eac3", dolby(16)],
  ["audio/x-aac", join(Array(8).fill(ADTS_FRAME))],
])("%s is known alone, and behind one tag or two", async (type, audio) => {
  for (const tags of [[], [TAG], [TAG, TAG]]) expect((await parser.detect(join(tags, audio))).essence).toBe(type);
});
