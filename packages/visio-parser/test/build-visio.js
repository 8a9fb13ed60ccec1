import { buildOle2 } from "../../toolkit/test/support/build-ole2.js";
import { join, u8, u16, u32 } from "../../toolkit/test/support/little-endian.js";

const rels = (...all) =>
  `<Relationships>${all.map(([id, kind, target]) => `<Relationship Id="${id}" Type="x/${kind}" Target="${target}"/>`).join("")}</Relationships>`;
const R = 'xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships"';

export const xmlShape = (y, content, attributes = "") =>
  `<Shape ${attributes}><Cell N="PinY" V="${y}"/>${content}</Shape>`;

export function vsdxParts(shapes) {
  return {
    "docProps/core.xml": "<coreProperties><title>The mill</title></coreProperties>",
    "visio/document.xml": "<VisioDocument/>",
    "visio/_rels/document.xml.rels": rels(["c", "comments", "comments.xml"]),
    "visio/comments.xml":
      '<Comments><AuthorList><AuthorEntry ID="1" Name="Author A"/></AuthorList><CommentList><CommentEntry AuthorID="1" PageID="0">Check this</CommentEntry></CommentList></Comments>',
    "visio/pages/pages.xml": `<Pages ${R}><Page ID="0" Name="Flow"><Rel r:id="a"/></Page></Pages>`,
    "visio/pages/_rels/pages.xml.rels": rels(["a", "page", "page1.xml"]),
    "visio/pages/page1.xml": `<PageContents ${R}><Shapes>${shapes}</Shapes></PageContents>`,
    "visio/pages/_rels/page1.xml.rels": rels(["i", "image", "../media/wheel.gif"]),
    "visio/media/wheel.gif": "GIF89a",
    "visio/masters/masters.xml": `<Masters ${R}><Master ID="2" Name="Step"><Rel r:id="a"/></Master></Masters>`,
    "visio/masters/_rels/masters.xml.rels": rels(["a", "master", "master1.xml"]),
    "visio/masters/master1.xml":
      '<MasterContents><Shapes><Shape ID="5"><Text>Step</Text><Shapes><Shape ID="6"><Text>Label</Text></Shape></Shapes></Shape></Shapes></MasterContents>',
  };
}

export const VSDX = vsdxParts(
  xmlShape(1, '<Text><cp IX="0"/>Grind <fld IX="0">7 kg</fld>\nSift\n</Text>') +
    xmlShape(
      5,
      `<Shapes>${xmlShape(0, "", 'MasterShape="6"')}${xmlShape(0, "", 'MasterShape="6" Del="1"')}</Shapes>`,
      'Master="2"',
    ) +
    xmlShape(3, "<Text/>", 'Master="2"') +
    xmlShape(0, '<ForeignData ForeignType="Bitmap"><Rel r:id="i"/></ForeignData>'),
);

const double = (value) => Buffer.from(Float64Array.of(value).buffer);

/** Visio's compression, with literals only. */
function pack(bytes) {
  return join(
    Array.from({ length: Math.ceil(bytes.length / 8) }, (_, at) => [u8(255), bytes.subarray(8 * at, 8 * at + 8)]),
  );
}

/** The stream VisioDocument, of version 5, 6 or 11. `shapes` are `{ y, text, master, font, fields, names }`. */
export function visioDocument(version, shapes) {
  const isOld = version < 6;
  const encode = (text) => (version === 11 ? Buffer.from(`${text}\0`, "utf16le") : Buffer.from(`${text}\0`, "latin1"));
  const chunk = (type, id, ...data) => {
    const length = join(data).length;
    return isOld
      ? [u16(type, id), u8(1, 0), u16(0), u32(length), data]
      : [u32(type, id, 0, length), u16(1), u8(0), data];
  };
  const sheet = (all) =>
    join(
      all.map(({ y = 0, text, master = 0xffff, font = 0, fields = [], names = [] }, index) => [
        chunk(0x48, index + 1, isOld ? u16(0, 0, 0, master, 0xffff) : [Buffer.alloc(0x12), u32(master, 0, 0xffffffff)]),
        chunk(0x9b, 0, u8(65), double(0), u8(65), double(y)),
        chunk(0x94, 0, Buffer.alloc(isOld ? 2 : 4), u16(font)),
        text === undefined ? [] : chunk(0x0e, 0, Buffer.alloc(8), encode(text)),
        fields.map(([unit, value, format]) =>
          chunk(
            0xa1,
            0,
            Buffer.alloc(isOld ? 3 : 7),
            u8(unit),
            unit === 0xe8 ? u32(value) : [double(value), u8(0x62, format, 0, 0x80, 0xc2)],
          ),
        ),
        names.map((name, id) => chunk(0x2d, id, encode(name))),
      ]),
    );
  const stored = [];
  let offset = 0x40;
  const pointer = (type, format, bytes) => {
    stored.push(bytes);
    offset += bytes.length;
    const place = u32(0, offset - bytes.length, bytes.length);
    return isOld ? [u16(type, format), place] : [u32(type), place, u16(format)];
  };
  const list = (type, pointers) => {
    const head = isOld
      ? [Buffer.alloc({ 20: 0x82, 29: 0x1e }[type] ?? 0x0a), u16(pointers.length)]
      : u32(8, 0, pointers.length, 0);
    return pointer(type, 0x50, join(head, pointers));
  };
  const root = list(0x14, [
    pointer(0x18, 0xd0, join(chunk(0x19, 1, u8(0, 0, 0xcc)))),
    list(0x1d, [pointer(0x1e, 0xd0, sheet([{ text: "Step" }]))]),
    list(0x27, [pointer(0x15, 0xd2, pack(sheet(shapes))), pointer(0xc9, 0x40, join(u32(1, 0, 0, 0), u8(0)))]),
    list(0x32, [pointer(0x33, 0x40, join(u32(1), encode("Flow")))]),
  ]);
  const header = Buffer.alloc(0x40);
  header[0x1a] = version;
  join(root).copy(header, 0x24);
  return join(header, stored);
}

export const packVsd = (stream) => buildOle2({ VisioDocument: stream });

export const SHAPES = [
  {
    y: 1,
    text: "Cut \x1e of \x1e on \x1e\nSift",
    fields: [
      [69, 1, 5],
      [0xe8, 0],
      [40, 36_526, 20],
    ],
    names: ["rye"],
  },
  { y: 5, master: 0 },
  { y: 3, master: 0, text: "" },
];
