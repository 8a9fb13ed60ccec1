import { join, u16, u32 } from "../../toolkit/test/support/little-endian.js";

const b16 = (...values) => u16(...values).swap16();
const b32 = (...values) => u32(...values).swap32();
const GUID = "00112233-4455-6677-8899-AABBCCDDEEFF";

/** An obfuscated font in which the glyph of an ASCII character is its code less 31, and 0.6 em wide. */
function font() {
  const tables = Object.entries({
    cmap: join(b16(0, 1, 3, 1), b32(12), b16(4, 32, 0, 4, 0, 0, 0, 126, 0xffff, 0, 32, 0xffff, 0x10000 - 31, 1, 0, 0)),
    head: join(Buffer.alloc(18), b16(1000), Buffer.alloc(34)),
    hhea: join(Buffer.alloc(34), b16(1)),
    hmtx: b16(600, 0),
  });
  let offset = 12 + 16 * tables.length;
  const directory = tables.map(([tag, bytes]) => {
    offset += bytes.length;
    return [tag, b32(0, offset - bytes.length, bytes.length)];
  });
  const bytes = join(
    b16(1, 0, tables.length, 0, 0, 0),
    directory,
    tables.map(([, table]) => table),
  );
  return bytes.map((byte, at) => (at < 32 ? byte ^ (0xff - 0x11 * (at % 16)) : byte));
}

export const glyphs = (x, y, text, more = "", size = 16) =>
  `<Glyphs Fill="#000000" FontUri="/Resources/${GUID}.odttf" FontRenderingEmSize="${size}" OriginX="${x}" OriginY="${y}" UnicodeString="${text}" ${more}/>`;

/** `pages` are the content of each FixedPage. */
export function xpsParts(pages, namespace = "http://schemas.microsoft.com/xps/2005/06") {
  return {
    "_rels/.rels": `<Relationships><Relationship Id="a" Type="${namespace}/fixedrepresentation" Target="/Sequence.fdseq"/></Relationships>`,
    "docProps/core.xml": "<coreProperties><title>The mill</title></coreProperties>",
    "Sequence.fdseq": `<FixedDocumentSequence xmlns="${namespace}"><DocumentReference Source="Documents/1/Document.fdoc"/></FixedDocumentSequence>`,
    "Documents/1/Document.fdoc": `<FixedDocument xmlns="${namespace}">${pages.map((_, at) => `<PageContent Source="Pages/${at}.fpage"/>`).join("")}</FixedDocument>`,
    ...Object.fromEntries(
      pages.map((content, at) => [
        `Documents/1/Pages/${at}.fpage`,
        `<FixedPage xmlns="${namespace}" xmlns:x="${namespace}/resourcedictionary-key" Width="816" Height="1056">${content}</FixedPage>`,
      ]),
    ),
    [`Resources/${GUID}.odttf`]: font(),
    "Resources/wheel.gif": "GIF89a",
  };
}

const rule = (data) => `<Path Stroke="#000000" Data="${data}"/>`;
export const PAGES = [
  glyphs(100, 200, "Rye is ground between two stones") +
    glyphs(100, 220, "and then sif") +
    glyphs(215.2, 220, "tedtwice.", 'Indices=";;,95"') +
    `<Canvas RenderTransform="2,0,0,2,0,100">${glyphs(50, 20, "Milling")}</Canvas>` +
    [300, 330, 360].map((y) => rule(`M 100,${y} H 500`)).join("") +
    [100, 300, 500].map((x) => rule(`M ${x},300 v 60`)).join("") +
    [
      glyphs(110, 320, "Grain"),
      glyphs(310, 320, "Sacks"),
      glyphs(110, 350, "", 'Indices="51;90;70"'),
      glyphs(310, 350, "7"),
    ].join(""),
  `<FixedPage.Resources><ResourceDictionary><ImageBrush x:Key="b" ImageSource="../../../Resources/wheel.gif"/></ResourceDictionary></FixedPage.Resources>
  <Path Fill="{StaticResource b}" Data="M 100,400 L 300,400 300,600 100,600 Z"/>${glyphs(100, 200, "See the mill today.")}
  <Path Fill="#00000000" FixedPage.NavigateUri="https://example.org/" Data="M 138,185 H 215 V 205 H 138 Z"/>`,
];
