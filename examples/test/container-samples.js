import { buildOle2 } from "../../packages/toolkit/test/support/build-ole2.js";
import { buildZip } from "../../packages/toolkit/test/support/build-zip.js";
import { join, u16, u32 } from "../../packages/toolkit/test/support/little-endian.js";

const NAMESPACE = 'xmlns:p="http://ns.adobe.com/AdobeInDesign/idml/1.0/packaging"';
const cell = (name, text) => `<Cell Name="${name}"><Content>${text}</Content></Cell>`;

export const idmlOf = (stories) =>
  buildZip({
    mimetype: "application/vnd.adobe.indesign-idml-package",
    "designmap.xml": `<Document ${NAMESPACE}>${stories.map((_, index) => `<p:Story src="Stories/${index}.xml"/>`).join("")}</Document>`,
    "META-INF/metadata.xml":
      '<x xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:r="http://www.w3.org/1999/02/22-rdf-syntax-ns#"><dc:title><r:Alt><r:li>Mills</r:li></r:Alt></dc:title></x>',
    ...Object.fromEntries(
      stories.map((story, index) => [
        `Stories/${index}.xml`,
        `<p:Story ${NAMESPACE}><Story>${story}</Story></p:Story>`,
      ]),
    ),
  });

export const IDML = idmlOf([
  `<Content>Stones </Content><Footnote><Content>Of gritstone</Content></Footnote>
   <Change ChangeType="DeletedText"><Content>never </Content></Change><Content>turn</Content><Br/>
   <Table>${cell("0:0", "Rye")}${cell("1:0", "12")}${cell("0:1", "Spelt")}${cell("1:1", "7")}</Table>`,
]);

/** The first list is empty, and `next` is where it says that the second lies. */
export function publicationOf(text, next = 32) {
  const bytes = Buffer.from(text, "utf16le");
  const entry = join(u16(0x18), "TEXT", u16(0, 1, 0), "TEXT", u32(64, bytes.length));
  const lists = join(u16(0x1f8, 0), u32(next), u16(0x1f8, 1), u32(0xffffffff), entry);
  return buildOle2({ Quill: { QuillSub: { CONTENTS: join("CHNKINK ", new Uint8Array(16), lists, bytes) } } });
}

export const PUBLICATION = publicationOf("Flour for sale\rMüller’s mill\r");
