import { accessRange, type Parser, type RandomAccess } from "@quern/core";
import { corrupt, u32At } from "@quern/toolkit/bytes";

const COMMENT = 0x46;
const PUBLIC_COMMENT = 0x43494447;
const MULTIPLE_FORMATS = 0x40000004;
const PDF = 0x50444620;
/** [MS-EMF] 2.3.3.4.3. The offsets of the formats count from the identifier. */
const Comment = { identifier: 12, kind: 16, formatCount: 36, formats: 40 } as const;
const FORMAT_BYTES = 16;
const MAX_FORMATS = 16;
const SMALLEST_RECORD_BYTES = 8;

/**
 * Office for Mac saves a PDF that is placed in a document as an EMF picture with the PDF inside. This hands that
 * PDF over. The text of the drawing is not read: an EMF is mostly the preview of an object that is read itself.
 */
export const parseEmf: Parser["parse"] = async (input, handler, _metadata, context) => {
  if (!context.wantsEmbedded) return;
  const file = await input.randomAccess();
  for (let offset = 0; offset + SMALLEST_RECORD_BYTES <= file.size; ) {
    const header = file.read(offset, SMALLEST_RECORD_BYTES);
    const size = u32At(header, 4);
    // Some writers fill the file with zeros after its last record.
    if (size === 0 && u32At(header, 0) === 0) return;
    if (size < SMALLEST_RECORD_BYTES) throw corrupt("a record of the picture has an impossible size");
    const source = u32At(header, 0) === COMMENT ? pdfIn(accessRange(file, offset, size)) : undefined;
    if (source) await context.embed({ source, type: "application/pdf" }, handler);
    offset += size;
  }
};

function pdfIn(comment: RandomAccess): RandomAccess | undefined {
  const head = comment.read(0, Comment.formats + MAX_FORMATS * FORMAT_BYTES);
  if (u32At(head, Comment.identifier) !== PUBLIC_COMMENT || u32At(head, Comment.kind) !== MULTIPLE_FORMATS)
    return undefined;
  for (let index = 0; index < Math.min(u32At(head, Comment.formatCount), MAX_FORMATS); index++) {
    const at = Comment.formats + index * FORMAT_BYTES;
    if (u32At(head, at) === PDF)
      return accessRange(comment, Comment.identifier + u32At(head, at + 12), u32At(head, at + 8));
  }
  return undefined;
}
