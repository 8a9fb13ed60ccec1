import { join, u8, u16, u32 } from "../../toolkit/test/support/little-endian.js";

/** Quill's stream. A story is a text, or the list of a table's cells. Their ids count from 1. */
function quill(stories) {
  const texts = stories.map((story) => `${[story].flat().join("\r")}\r`);
  const endsOf = (cells) => cells.map((_, index) => cells.slice(0, index + 1).join("\r").length);
  const chunks = [
    ["TEXT", 0, Buffer.from(texts.join(""), "utf16le")],
    [
      "STRS",
      0,
      join(
        u32(texts.length, 8, 0),
        texts.map(({ length }) => u32(length)),
      ),
    ],
    [
      "SYID",
      0,
      join(
        u32(0, texts.length),
        texts.map((_, index) => u32(index + 1)),
      ),
    ],
    ...stories.flatMap((story, index) =>
      Array.isArray(story) ? [["TCD ", index, u32(story.length - 1, 0, 0, ...endsOf(story))]] : [],
    ),
  ];
  let offset = 0x20 + 24 * chunks.length;
  const list = chunks.map(([name, number, bytes]) => {
    offset += bytes.length;
    return [u16(24), name, u16(number), Buffer.alloc(8), u32(offset - bytes.length, bytes.length)];
  });
  return {
    QuillSub: {
      CONTENTS: join(
        Buffer.alloc(0x1a),
        u16(chunks.length),
        u32(0xffffffff),
        list,
        chunks.map(([, , bytes]) => bytes),
      ),
    },
  };
}

const sized = (...data) => join(u32(join(data).length + 4), data);
const number = (id, value) => [u8(id, 0x20), u32(value)];
const list = (id, items, type = 0x88) => [u8(id, type), sized(items)];
const record = (type, ...data) => join(u16(0, type), u32(join(data).length), data);

/** `chunks` are `[type, parent, properties, top]`, with ids from 0. */
export function publication2002(stories, chunks) {
  let offset = 0x20;
  const bodies = chunks.map(([, , properties]) => sized(properties));
  const directory = chunks.map(([type, parent], id) => {
    offset += bodies[id].length;
    return list(0, [number(2, type), number(4, offset - bodies[id].length), number(5, parent)]);
  });
  const shapes = chunks.map(([, , , top = 0], id) =>
    record(0xf004, record(0xf010, sized(u16(0x2002), u32(top * 12_700))), record(0xf011, sized(u16(0x6801), u32(id)))),
  );
  return {
    Contents: join(u16(0xace8, 0x2c), Buffer.alloc(0x16), u32(offset), u16(0), bodies, sized(list(3, directory, 0x90))),
    Quill: quill(stories),
    Escher: {
      EscherStm: join(u32(0), record(0xf002, shapes)),
      EscherDelayStm: record(0xf01e, Buffer.alloc(17), Buffer.from("\x89PNG\r\n\x1a\n", "latin1")),
    },
  };
}

export const PAGE = [0x43, 0, []];
export const textBox = (parent, story, top) => [0x01, parent, number(0x27, story), top];
const cell = (...places) =>
  list(
    0,
    places.map((value, index) => number(index + 1, value)),
  );

export const PUBLICATION = publication2002(
  ["Lower", "Upper\vline", ["Stock", "Rye", "7"], "On no page"],
  [
    [0x44, 0, list(2, [number(0, 2), number(0, 1)])],
    PAGE,
    PAGE,
    [0x10, 1, [number(0x27, 3), number(0x6b, 4)]],
    [0x63, 3, list(2, [cell(0, 0, 0, 1), cell(1, 1, 0, 0), cell(1, 1, 1, 1)])],
    [0x30, 2, []],
    textBox(5, 1, 200),
    textBox(2, 2, 100),
    textBox(1, 2, 0),
    PAGE,
  ],
);

function fields98(type, values) {
  const bytes = Buffer.alloc(0x70);
  for (const [at, value] of [[0, type], ...values]) bytes.writeUInt16LE(value, at);
  return bytes;
}

const CHUNKS_98 = [
  fields98(0x14, []),
  fields98(0x0a, [
    [0x0c, 99],
    [0x50, 2],
    [0x56, 1],
    [0x66, 1],
  ]),
  fields98(0x08, [[0x58, 2]]),
];
export const PUBLICATION_98 = {
  Contents: join(
    u16(0xace8, 0x22),
    Buffer.alloc(0x12),
    u32(0x1a + 3 * 0x70),
    CHUNKS_98,
    u16(3),
    CHUNKS_98.map((_, id) => [u16(0, id + 1, id === 0 ? 0 : 1), u32(0x1a + id * 0x70)]),
  ),
  Quill: quill([["Rye", "7"], "Upper"]),
};

const TEXT_97 = Buffer.from("The miller\x92s rye\r\n\fSecond story\r\n", "latin1");
export const PUBLICATION_97 = {
  Contents: join(
    u16(0xace8, 0x22),
    Buffer.alloc(14),
    u32(0x16),
    Buffer.alloc(14),
    u32(0x2c, 0x2c + TEXT_97.length),
    TEXT_97,
  ),
};
