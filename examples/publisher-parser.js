// A parser for an OLE2 format: the text of a Microsoft Publisher 98 or later file, a paragraph for each paragraph or
// table cell, in the order in which it is stored.
// quern --plugin examples/publisher-parser.js leaflet.pub
import { XhtmlWriter } from "quern";
import { ByteReader, containerTypes, corrupt, decode, openOle2 } from "quern/toolkit";

const PUBLISHER = "application/x-mspublisher";
const FIRST_LIST = 0x18;
const LIST_HEADER_BYTES = 8;
const LIST_ENTRY_BYTES = 24;
const NO_LIST = 0xffffffff;

/** @type {import("quern").Parser} */
const parser = {
  name: "publisher",
  types: [PUBLISHER],
  async parse(input, handler, _metadata, context) {
    if (context.metadataOnly) return;
    const root = openOle2(await input.randomAccess());
    const contents = root.storage("Quill")?.storage("QuillSub")?.stream("CONTENTS");
    if (!contents) throw corrupt("the publication lacks its text stream");

    const out = XhtmlWriter.on(handler);
    // A paragraph or a cell ends in CR.
    for (const paragraph of decode(textChunkOf(contents.bytes()), "utf-16le").split("\r")) {
      if (paragraph.trim()) out.element("p", paragraph);
      await out.drain();
    }
  },
};

/**
 * The stream is a set of named chunks, which a chain of lists points to. The format has no public specification; this
 * is the layout that libmspub reads.
 * @param {Uint8Array} stream
 */
function textChunkOf(stream) {
  // Lists that together are longer than the stream overlap, or form a loop.
  let bytesLeft = stream.length;
  for (let list = FIRST_LIST; list !== NO_LIST; ) {
    const reader = new ByteReader(stream, "the list of chunks", list + 2);
    const count = reader.u16();
    list = reader.u32();
    bytesLeft -= LIST_HEADER_BYTES + count * LIST_ENTRY_BYTES;
    if (bytesLeft < 0) throw corrupt("the lists of chunks are longer than their stream");
    for (let index = 0; index < count; index++) {
      reader.skip(2);
      const name = decode(reader.take(4), "ascii");
      // The chunk's number, four bytes of unknown use, and the name of its format.
      reader.skip(10);
      const [offset, length] = [reader.u32(), reader.u32()];
      if (name === "TEXT") return new ByteReader(stream, "the text", offset).take(length);
    }
  }
  return new Uint8Array(0);
}

/** @type {import("quern").Plugin} */
export default {
  ...containerTypes([
    { type: PUBLISHER, extensions: ["pub"], container: "ole2", entries: ["Quill/QuillSub/CONTENTS"] },
  ]),
  parsers: [parser],
};
