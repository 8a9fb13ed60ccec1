import { type Detector, type DocumentInput, Keys, MediaType } from "@quern/core";

const HEAD_BYTES = 128;

/** A type, or the function of `inspect.ts` that looks further. */
type Answer = `${string}/${string}` | keyof typeof import("./inspect.js");

const RULES: readonly (readonly [RegExp, Answer])[] = [
  [/^BM.{12}[\x0c\x10\x28\x34\x38\x40\x6c\x7c]\0\0\0/s, "image/bmp"],
  [/^RIFF.{4}WEBPVP8/s, "image/webp"],
  [/^(RIFF|RF64|BW64).{4}WAVE/s, "audio/vnd.wave"],
  [/^RIFF.{4}AVI /s, "video/x-msvideo"],
  [/^FORM.{4}AIF[FC]/s, "audio/x-aiff"],
  [/^II\*\0.{4}CR\x02/s, "image/x-canon-cr2"],
  [/^\x0a[\0\x02-\x05]\x01[\x01\x02\x04\x08].{60}\0[\x01-\x04]/s, "image/vnd.zbrush.pcx"],
  [/^\x1a\x45\xdf\xa3.*\x42\x82.{1,8}webm/s, "video/webm"],
  [/^\x1a\x45\xdf\xa3.*\x42\x82.{1,8}matroska/s, "application/x-matroska"],
  [/^\0\0..ftyp/s, "isoMediaType"],
  [/^\0...(moov\0|mdat|wide\0|pnot)/s, "video/quicktime"],
  [/^OggS\0/, "oggType"],
  [/^\x30\x26\xb2\x75\x8e\x66\xcf\x11/, "asfType"],
  [/^ID3[\x02-\x04]\0/, "typeAfterId3"],
  [/^\x0b\x77/, "dolbyType"],
  // FF FE is the byte-order mark of UTF-16. Rippers leave zeros before the first frame.
  [/^\0*\xff[\xe2-\xfd]/, "mpegAudioType"],
];

/** Knows the media that a fixed signature cannot tell. */
export const mediaDetector: Detector = {
  async detect(input, metadata) {
    const type = await typeOf(input, metadata.get(Keys.resourceName) ?? "");
    return type === undefined ? undefined : new MediaType(type);
  },
};

async function typeOf(input: DocumentInput, name: string): Promise<string | undefined> {
  const head = Buffer.from(await input.peek(HEAD_BYTES)).toString("latin1");
  const answer =
    RULES.find(([pattern]) => pattern.test(head))?.[1] ?? (/\.mp3$/i.test(name) ? "mpegAudioType" : undefined);
  return answer === undefined || isType(answer) ? answer : (await import("./inspect.js"))[answer](input);
}

function isType(answer: Answer): answer is `${string}/${string}` {
  return answer.includes("/");
}
