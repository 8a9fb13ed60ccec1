import { Keys, type Limits, type Parser, XhtmlWriter } from "@quern/core";
import { ByteReader, corrupt } from "@quern/toolkit/bytes";
import { bigEndian, blockOf, latin1 } from "../fields.js";
import { decodeTag } from "../tag-text.js";
import { requireFewTags } from "../tag-work.js";
import { writeLines } from "./content.js";

const META = 0xff;
const SYSTEM = 0xf0;
/** Meta events from 1 to this one hold text. */
const LAST_TEXT = 9;
const [TEXT, COPYRIGHT, TRACK_NAME, LYRIC] = [1, 2, 3, 5];

interface TextEvent {
  readonly kind: number;
  readonly bytes: Uint8Array;
}

/** A Standard MIDI File: the names, notes and lyrics in its tracks. */
export const parseMidi: Parser["parse"] = async (input, handler, metadata, context) => {
  const file = new ByteReader(blockOf(await input.randomAccess()), "the MIDI file");
  const tracks: TextEvent[][] = [];
  try {
    while (file.remaining >= 8) {
      const [id, size] = [latin1(file.take(4)), bigEndian(file.take(4), 0, 4)];
      const body = new ByteReader(file.take(Math.min(size, file.remaining)), file.what);
      if (id !== "MTrk") continue;
      requireFewTags(tracks.push([]), context.limits);
      readTrack(body, tracks.at(-1) as TextEvent[], context.limits);
    }
  } catch (error) {
    context.recover(error);
  }
  if (tracks.length === 0) throw corrupt("the MIDI file has no track");
  const textsOf = (events: TextEvent[], wanted: number): string[] =>
    events.filter(({ kind }) => kind === wanted).map(({ bytes }) => decodeTag(bytes));
  metadata
    .set(Keys.title, textsOf(tracks[0] ?? [], TRACK_NAME)[0] || undefined)
    .set("dc:rights", textsOf(tracks.flat(), COPYRIGHT))
    .set("tracks", tracks.length);
  if (context.metadataOnly) return;
  const out = XhtmlWriter.on(handler);
  for (const events of tracks) {
    // Karaoke files have their syllables as plain text, after header lines that start with @.
    const isKaraoke = events.some(({ kind, bytes }) => kind === TEXT && latin1(bytes).startsWith("@"));
    const isSung = ({ kind, bytes }: TextEvent): boolean =>
      kind === LYRIC || (isKaraoke && kind === TEXT && !latin1(bytes).startsWith("@"));
    for (const text of events.filter((event) => !isSung(event)).map(({ bytes }) => decodeTag(bytes))) {
      if (text) writeLines(text, {}, out);
    }
    const lyrics = decodeTag(Buffer.concat(events.filter(isSung).map(({ bytes }) => bytes)));
    if (lyrics) writeLines(isKaraoke ? lyrics.replace(/[/\\]/g, "\n").trim() : lyrics, { class: "lyrics" }, out);
    await out.drain();
  }
};

function readTrack(track: ByteReader, events: TextEvent[], limits: Limits): void {
  for (let status = 0; track.remaining > 0; ) {
    readQuantity(track);
    const first = track.u8();
    if (first >= SYSTEM) {
      const kind = first === META ? track.u8() : 0;
      const bytes = track.take(readQuantity(track));
      if (kind >= TEXT && kind <= LAST_TEXT) requireFewTags(events.push({ kind, bytes }), limits);
      continue;
    }
    // An event without a status byte has that of the one before. Those of C0 to DF have one byte of data.
    if (first >= 0x80) status = first;
    track.skip((status >> 5 === 6 ? 1 : 2) - (first < 0x80 ? 1 : 0));
  }
}

function readQuantity(track: ByteReader): number {
  for (let value = 0; ; ) {
    const byte = track.u8();
    value = value * 128 + (byte & 127);
    if (byte < 128) return value;
  }
}
