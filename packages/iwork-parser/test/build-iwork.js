import { buildZip } from "../../toolkit/test/support/build-zip.js";
import { join, u8, u16, u32 } from "../../toolkit/test/support/little-endian.js";

function varint(value) {
  return value < 128 ? u8(value) : join(u8((value % 128) + 128), varint(Math.floor(value / 128)));
}

export const double = (value) => Buffer.from(Float64Array.of(value).buffer);
export const ref = (id) => ({ 1: id });
const fixed = (bytes) => ({ fixed: bytes });

/** A Protocol Buffers message from `{ field: value }`. A list repeats the field. */
export function message(fields) {
  const field = (number, value) => {
    if (typeof value === "number") return [varint(8 * number), varint(value)];
    if (value.fixed instanceof Uint8Array)
      return [varint(8 * number + (value.fixed.length === 8 ? 1 : 5)), value.fixed];
    const bytes = typeof value === "string" || value instanceof Uint8Array ? Buffer.from(value) : message(value);
    return [varint(8 * number + 2), varint(bytes.length), bytes];
  };
  return join(
    Object.entries(fields).map(([number, value]) => [value].flat().map((each) => field(Number(number), each))),
  );
}

/** The unpacked form of an IWA file, from `{ id: [type, fields] }`. */
export function objects(all) {
  return join(
    Object.entries(all).map(([id, [type, fields]]) => {
      const body = message(fields);
      const info = message({ 1: Number(id), 2: { 1: type, 3: body.length } });
      return [varint(info.length), info, body];
    }),
  );
}

/** Snappy blocks of one literal each. */
function iwa(unpacked) {
  const blocks = [];
  for (let at = 0; at < unpacked.length; at += 65_536) {
    const bytes = unpacked.subarray(at, at + 65_536);
    const block = join(varint(bytes.length), u8(61 << 2), u16(bytes.length - 1), bytes);
    blocks.push(u32(block.length * 256), block);
  }
  return join(blocks);
}

export const packIwa = (unpacked, files = {}) => buildZip({ "Index/Document.iwa": iwa(unpacked), ...files });

const table = (...entries) => ({
  1: entries.map(([at, value]) => (value === undefined ? { 1: at } : { 1: at, 2: value })),
});
export const storage = (text, fields = {}) => [2001, { 3: text, ...fields }];
const at = (top, more) => ({ 1: { 1: { 2: fixed(double(top)) } }, ...more });
const shape = (text, top) => ({ 1: { 1: at(top) }, 4: ref(text) });

/** A cell of the current storage: `fields` by their bits, in order. */
export const cell = (type, fields) =>
  join(
    u8(5, type),
    Buffer.alloc(6),
    u32(Object.keys(fields).reduce((bits, bit) => bits | bit, 0)),
    Object.values(fields),
  );
const decimal = (digits, exponent) =>
  join(u32(Math.abs(digits)), Buffer.alloc(10), u16((digits < 0 ? 0x8000 : 0) | ((6176 + exponent) << 1)));
export const textCell = (key) => cell(3, { 8: u32(key) });

function tileRow(cells, index) {
  let offset = 0;
  const offsets = cells.map((each) => {
    offset += each?.length ?? 0;
    return each ? (offset - each.length) / 4 : 0xffff;
  });
  return { 1: index, 6: join(cells.filter(Boolean)), 7: u16(...offsets), 8: 1 };
}

/** The objects of a table, with ids from 100. */
export function tableObjects(rows, strings, { formats = [], model = {}, data = {} } = {}) {
  const list = (field, values) => [6005, { 3: values.map((value, key) => ({ 1: key, [field]: value })) }];
  const store = { 3: { 1: { 1: 0, 2: ref(102) }, 2: 256 }, 4: ref(103), 22: ref(104), ...data };
  return {
    100: [6000, { 1: at(50), 2: ref(101) }],
    101: [6001, { 4: store, 7: 9, 9: 1, ...model }],
    102: [6002, { 5: rows.map(tileRow) }],
    103: list(3, strings),
    104: list(6, formats),
  };
}

const BODY = "Milling\nRye is coarse\x0e, old, see the mill.\nSift\nGrind\nFine\n\ufffc\ufffc";
const place = (text) => BODY.indexOf(text);
export const PAGES = objects({
  1: [10000, { 3: ref(30), 4: ref(10), 15: { 3: "en" } }],
  2: [11006, { 4: { 1: 7, 4: "wheel.gif" } }],
  10: storage(BODY, {
    5: table([0, ref(11)], [place("Rye"), ref(13)], [place("Sift")]),
    6: table([0, 0], [place("Fine"), 1], [place("\ufffc"), 0]),
    7: table([place("Sift"), ref(15)], [place("Grind")]),
    8: table([place("coarse"), ref(14)], [place("\x0e")]),
    9: table([place("\ufffc"), ref(19)], [place("\ufffc") + 1, ref(20)]),
    11: table([place("the mill"), ref(16)], [place(".\n")]),
    14: table([place("Sift"), 3], [place("Grind"), 0]),
    16: table([place("\x0e"), ref(17)]),
    17: table([0, ref(40)]),
    22: table([place(" old,"), ref(1)], [place(" see")]),
    23: table([0, ref(22)]),
  }),
  11: [2022, { 1: { 3: ref(12) } }],
  12: [2022, { 1: { 1: "Rubrik två", 2: "text-3-paragraphstyle-Heading 2" } }],
  13: [2022, { 1: { 1: "Body" } }],
  14: [2021, { 11: { 1: 1 } }],
  15: [2023, { 11: [3, 2], 15: [2, 0] }],
  16: [2032, { 2: "https://example.org/" }],
  17: [2008, { 2: ref(18) }],
  18: storage("\ufffc Mostly."),
  19: [2003, { 1: ref(100) }],
  20: [2003, { 1: ref(21) }],
  21: [3005, { 1: at(0, { 8: "A wheel" }), 11: ref(7) }],
  22: [2013, { 1: ref(23) }],
  23: [3056, { 1: "Check this", 3: ref(24), 4: ref(23) }],
  24: [212, { 1: "Author A" }],
  30: [10010, { 1: { 1: 0, 4: { 1: ref(31) } } }],
  31: [3008, { 1: at(0), 2: [ref(31), ref(32)] }],
  32: [2011, shape(33, 0)],
  33: storage("In a box"),
  40: [10011, { 25: ref(41) }],
  41: [10143, { 1: ref(42), 2: ref(43) }],
  42: storage("Head"),
  43: storage("Foot"),
  ...tableObjects([[textCell(0), textCell(1)]], ["Grain", "Sacks"]),
});

/** A cell of the storage before 2019: a format's key, and a number. */
const olderNumber = (format, value) => join(u8(4, 2, 0, 0), u32(0x24, 0, format), double(value));
const range = (first, last) => ({ 1: first, 2: last });
export const NUMBERS = objects({
  1: [1, { 1: ref(10), 8: { 12: ref(11) } }],
  10: [2, { 1: "Stock", 2: [ref(20), ref(100)] }],
  11: [222, { 1: { 1: 5, 2: 6 }, 2: { 3: { 1: 270, 18: "#,##0.0' kg'" } } }],
  20: [5021, { 1: at(400), 10000: { 7: { 1: "Rye", 2: "May", 3: { 1: { 1: fixed(double(2.5)) } } } } }],
  ...tableObjects(
    [
      [textCell(0), undefined, textCell(1)],
      [
        cell(10, { 1: decimal(-123456, -2), 8192: u32(1), 16384: u32(0) }),
        cell(2, { 1: decimal(125, -3), 8192: u32(1) }),
        cell(2, { 1: decimal(1500, 0), 8192: u32(4) }),
      ],
      [
        cell(5, { 4: double(86_400 * 31), 32768: u32(2) }),
        cell(7, { 2: double(5400), 65536: u32(3) }),
        cell(6, { 2: double(1) }),
      ],
      [cell(9, { 16: u32(1) }), cell(8, {}), olderNumber(1, 2)],
    ],
    ["Sales", "Note"],
    {
      formats: [
        { 1: 257, 2: 2, 3: "EUR", 5: 1 },
        { 1: 258, 2: 1 },
        { 1: 261, 14: "d MMM yyyy" },
        { 1: 268, 7: 1, 40: 1 },
        { 1: 270, 41: { 1: 5, 2: 6 } },
      ],
      model: { 8: "Ledger", 22: 1, 47: { 2: { 3: { 2: { 1: { 1: { 40: { 3: range(0, 1), 4: range(0, 0) } } } } } } } },
      data: { 11: ref(110), 16: ref(111), 17: ref(113) },
    },
  ),
  110: [6005, { 3: { 1: 1, 6: { 1: 266, 39: 1 } } }],
  111: [6005, { 3: { 1: 1, 4: ref(112) } }],
  112: [6206, { 2: [{ 1: 1 }, { 5: { 1: "Oats" } }, { 5: { 1: "Spelt" } }] }],
  113: [6005, { 4: ref(114) }],
  114: [6011, { 3: { 1: 1, 9: ref(115) } }],
  115: [6218, { 1: ref(116) }],
  116: storage("Rich"),
});

export const KEYNOTE = objects({
  1: [1, { 2: ref(10) }],
  10: [2, { 3: { 1: ref(11) } }],
  11: [4, { 1: [ref(12), ref(14)] }],
  12: [4, { 1: ref(13), 2: ref(20) }],
  13: [4, { 2: ref(30) }],
  14: [4, { 2: ref(31) }],
  20: [5, { 5: ref(21), 7: [ref(25), ref(21), ref(23)], 17: ref(40), 27: ref(27) }],
  21: [7, { 1: shape(22, 0) }],
  22: storage("The\u2028mill"),
  23: [2011, shape(24, 100)],
  24: storage("Upper"),
  25: [2011, shape(26, 300)],
  26: storage("Lower"),
  27: [15, { 1: ref(28) }],
  28: storage("Speak up"),
  30: [5, { 7: ref(32), 17: ref(40) }],
  31: [5, {}],
  32: [2011, shape(33, 0)],
  33: storage("Indented"),
  40: [5, { 7: [ref(41), ref(43)], 28: { 2: ref(43) } }],
  41: [2011, shape(42, 0)],
  42: storage("On the master"),
  43: [2011, shape(44, 0)],
  44: storage("Type a quote here"),
});

/** The index of an iWork '09 document. */
export function index09(root, content) {
  const namespaces = Object.entries({ sf: "sf", sfa: "sfa", sl: "sl", ls: "ls", key: "keynote2" });
  return `<${root} ${namespaces.map(([prefix, name]) => `xmlns:${prefix}="http://developer.apple.com/namespaces/${name}"`).join(" ")}>${content}</${root}>`;
}

const text09 = (text) => `<sf:text-storage><sf:text-body><sf:p>${text}</sf:p></sf:text-body></sf:text-storage>`;
const TABLE_09 = `<sf:tabular-info><sf:tabular-model><sf:grid sf:numcols="3"><sf:datasource>
  <sf:t sf:ct="0"><sf:ct sfa:s="Grain"/></sf:t><sf:d sf:ct="2" sf:cell-date="0"/>
  <sf:f sf:ct="255" sf:s="money"><sf:r><sf:rn sf:v="-7.5"/></sf:r></sf:f><sf:cb sf:v="true"/>
  </sf:datasource></sf:grid></sf:tabular-model></sf:tabular-info>`;
const STYLES_09 = `<sf:stylesheet><sf:paragraphstyle sf:ident="h" sf:name="Heading 2"/><sf:paragraphstyle sfa:ID="own" sf:parent-ident="h"/>
  <sf:paragraphstyle sf:ident="item"><sf:property-map><sf:listStyle><sf:liststyle sfa:ID="l"><sf:property-map><sf:listLabelTypes><sf:array>
  <sf:list-label-typeinfo sf:type="none"/><sf:list-label-typeinfo sf:type="text"><sf:text-label sf:type="decimal" sf:format="%L." sf:first="4"/></sf:list-label-typeinfo>
  </sf:array></sf:listLabelTypes></sf:property-map></sf:liststyle></sf:listStyle></sf:property-map></sf:paragraphstyle>
  <sf:cell-style sfa:ID="money"><sf:property-map><sf:SFTCellStylePropertyFormatType><sf:number sfa:number="257"/></sf:SFTCellStylePropertyFormatType>
  <sf:SFTCellStylePropertyNumberFormat><sf:number-format sf:format-type="1" sf:format-decimal-places="2" sf:format-currency-code="USD"/></sf:SFTCellStylePropertyNumberFormat>
  </sf:property-map></sf:cell-style></sf:stylesheet>`;

export const PAGES_09 = index09(
  "sl:document",
  `<sf:metadata><sf:title><sf:string sfa:string="The mill"/></sf:title></sf:metadata>${STYLES_09}
  <sf:headers><sf:header>${text09("Head")}</sf:header></sf:headers>
  <sf:text-storage><sf:attachments><sf:attachment sfa:ID="a">${TABLE_09}</sf:attachment></sf:attachments>
  <sf:footnotes>${text09('<sf:footnote-mark sf:mark="1"/> Mostly.')}</sf:footnotes>
  <sf:text-body><sf:section><sf:p sf:style="own">Milling</sf:p>
  <sf:p>Rye<sf:footnote sf:autonumber="1"/><sf:ghost-text>Lorem</sf:ghost-text><sf:changed sf:kind="deletion">old</sf:changed></sf:p>
  <sf:p sf:style="item" sf:list-level="1">Sift</sf:p><sf:p><sf:attachment-ref sfa:IDREF="a"/></sf:p></sf:section></sf:text-body></sf:text-storage>`,
);
const layers = (shapes) => `<sf:layers><sf:layer><sf:drawables>${shapes}</sf:drawables></sf:layer></sf:layers>`;
export const NUMBERS_09 = index09(
  "ls:document",
  `${STYLES_09}<ls:workspace-array><ls:workspace ls:workspace-name="Stock"><ls:page-info>${layers(TABLE_09)}</ls:page-info></ls:workspace></ls:workspace-array>`,
);
export const KEYNOTE_09 = index09(
  "key:presentation",
  `<key:slide-list><key:slide><key:title-placeholder sfa:ID="t"><sf:text>${text09("The mill")}</sf:text></key:title-placeholder>
  <key:page>${layers(`<sf:title-placeholder-ref sfa:IDREF="t"/><sf:shape><sf:text>${text09("Upper")}</sf:text></sf:shape>`)}</key:page>
  <key:notes>${text09("Speak up")}</key:notes></key:slide></key:slide-list>`,
);
