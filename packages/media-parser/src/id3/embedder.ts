import {
  accessRange,
  type Embedder,
  type EmbedderContext,
  type KeyOutcome,
  QuernError,
  type RandomAccess,
} from "@quern/core";
import { corrupt } from "@quern/toolkit/bytes";
import { latin1 } from "../fields.js";
import { DELETED, shortened } from "../outcome.js";
import { FRAME_KEYS, FREE_NAME_KEYS, type FrameKey, MACHINE_COMMENT } from "../recording/keys.js";
import { lyrics3Bytes } from "../recording/lyrics3.js";
import { requireFewTags } from "../tag-work.js";
import { endsApeTag, updateApeTag } from "./ape.js";
import { contentOf, type Frame, type Id3Tag, readTag, writeTag } from "./frames.js";
import { ID3_HEADER_BYTES, ID3V1_BYTES, id3TagBytes } from "./header.js";
import { framesFor } from "./new-frames.js";
import { laterId, textOf } from "./plain-tag.js";
import { setInVersion1 } from "./version-1.js";

const IS_COMPRESSED = 0x40;
const NEW_TAG: Id3Tag = { version: 4, frames: [], rest: new Uint8Array(1024) };

/** Writes an MP3 file's ID3v2 tag, in the version that it has, and its ID3v1 and APE tags if it has those. */
export const prepareMp3: Embedder["prepare"] = async (input, changes, context) => {
  const access = await input.randomAccess();
  const soundStart = id3TagBytes(access.read(0, ID3_HEADER_BYTES));
  if (soundStart > access.size) throw corrupt("it is cut short inside its ID3 tag");
  const old = soundStart > 0 ? readTag(access.read(0, soundStart), context.limits) : NEW_TAG;
  if (old.version === 2 && (access.read(5, 1)[0] as number) & IS_COMPRESSED)
    throw new QuernError("UNSUPPORTED", "its ID3v2.2 tag is compressed, so it cannot be changed safely");
  const version1 = version1Of(access, soundStart);
  const keys = new Map<string, KeyOutcome>();
  const apeChanges = new Map<string, readonly string[] | null>();
  const done = new Map<FrameKey, string>();
  let { frames } = old;

  for (const [key, values] of changes) {
    const place = FRAME_KEYS.find((each) => each.keys.includes(key));
    if (!place) continue;
    const twin = done.get(place);
    if (twin) {
      const agrees = JSON.stringify(changes.get(twin)) === JSON.stringify(values);
      keys.set(key, (agrees && keys.get(twin)) || { status: "unsupported", reason: `shares its place with ${twin}` });
      continue;
    }
    const { frames: added, outcome } = values
      ? framesFor(place, values, old.version)
      : { frames: [], outcome: DELETED };
    keys.set(key, outcome);
    if (outcome.status === "unsupported") continue;
    done.set(place, key);
    frames = [...added, ...frames.filter((frame) => !holds(frame, place, old.version, context))];
    for (const name of place.ape) apeChanges.set(name, values && (outcome.stored ?? values));
    const loss = version1 && (await setInVersion1(version1, place.frame, values));
    if (loss) keys.set(key, shortened(outcome, loss));
  }

  const end = access.size - (version1?.length ?? 0);
  const apeEnd = end - (version1 ? lyrics3Bytes(access) : 0);
  const [later, soundAfter] = laterTags(access, soundStart, [...done.keys()], context);
  const ape = updateApeTag(access, soundAfter, apeEnd, apeChanges);
  const between = (from: number, to: number): RandomAccess => accessRange(access, from, to - from);
  const parts = [
    frames.length > 0 || old.rest.some(Boolean) ? writeTag({ ...old, frames }) : [],
    later,
    ape ? [between(soundAfter, ape.start), ape.bytes, between(apeEnd, end)] : between(soundAfter, end),
    version1 ?? [],
  ].flat();
  return { keys, parts: () => (done.size > 0 ? parts : [access]) };
};

/** Some taggers put a new tag before the old one. Those after the first lose the frames that would give old values. */
function laterTags(
  access: RandomAccess,
  start: number,
  changed: readonly FrameKey[],
  context: EmbedderContext,
): [tags: Uint8Array[], end: number] {
  const tags: Uint8Array[] = [];
  for (let at = start; ; ) {
    const size = id3TagBytes(access.read(at, ID3_HEADER_BYTES));
    if (size === 0 || at + size > access.size) return [tags, at];
    const bytes = access.read(at, size);
    const tag = readTag(bytes, context.limits);
    const frames = tag.frames.filter((frame) => !changed.some((place) => holds(frame, place, tag.version, context)));
    requireFewTags(tags.push(frames.length < tag.frames.length ? writeTag({ ...tag, frames }) : bytes), context.limits);
    at += size;
  }
}

function version1Of(access: RandomAccess, soundStart: number): Buffer | undefined {
  // An APE tag of 131 bytes has the letters TAG just where ID3v1 would.
  if (endsApeTag(access, access.size)) return undefined;
  const tail = access.read(Math.max(soundStart, access.size - ID3V1_BYTES), ID3V1_BYTES);
  return tail.length === ID3V1_BYTES && latin1(tail).startsWith("TAG") ? Buffer.from(tail) : undefined;
}

function holds(frame: Frame, place: FrameKey, version: number, context: EmbedderContext): boolean {
  const id = laterId(frame.id);
  const description = (): string => textOf(id, contentOf(frame, version, context)).split("\0", 1)[0] ?? "";
  if (id === "TXXX")
    return (
      place.keys.includes(FREE_NAME_KEYS.get(description().toLowerCase()) ?? "") ||
      (place.frame === "TPE1" && description().toLowerCase() === "artists")
    );
  if (id === "COMM") return place.frame === id && !MACHINE_COMMENT.test(description());
  return place.frame === id || (place.older?.includes(id) ?? false);
}
