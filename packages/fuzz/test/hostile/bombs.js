// Small files that expand to 256 MiB.
import { execFileSync } from "node:child_process";
import { constants, deflateRawSync, deflateSync } from "node:zlib";
import { tarEntry } from "../../../archive-parser/test/support/build-tar.js";
import { docxParts } from "../../../office-parser/test/documents/build-docx.js";
import { Pdf } from "../../../pdf-parser/test/build-pdf.js";
import { buildZip } from "../../../toolkit/test/support/build-zip.js";
import { join, u8, u16, u32 } from "../../../toolkit/test/support/little-endian.js";
import { attached, epubParts, odfParts, pptxParts, sample, times } from "./documents.js";

const MIB = 2 ** 20;
const COPIES = 256;
const HERE = "BOMB";

/** Raw deflate of `text` with 256 MiB of `filler` in place of `HERE`. */
function deflated(text = HERE, filler = "Rye and oats.   ") {
  const [before, after] = text.split(HERE);
  const open = (bytes) => deflateRawSync(bytes, { finishFlush: constants.Z_FULL_FLUSH });
  const block = open(Buffer.alloc(MIB, filler));
  return join(
    open(before),
    times(COPIES, () => block),
    deflateRawSync(after),
  );
}

const zlibOf = (raw) => join(u8(0x78, 0x9c), raw, u32(0));
const gzipOf = (raw) => join(u8(0x1f, 0x8b, 8, 0), u32(0), u16(0), raw, u32(0, 0));

/** The part that has `HERE` expands. Unless `isHonest`, the archive says that it is small. */
function zipOf(parts, { filler, isHonest = true } = {}) {
  const MARK = Buffer.alloc(0x1234);
  const entries = Object.entries(parts).map(([name, data]) =>
    data.includes(HERE) ? { name, data: MARK, packed: deflated(data, filler) } : { name, data },
  );
  const zip = buildZip(entries);
  const sizes = u32(entries.find(({ packed }) => packed).packed.length, MARK.length);
  for (const at of isHonest ? [zip.indexOf(sizes), zip.lastIndexOf(sizes)] : [])
    zip.writeUInt32LE(COPIES * MIB, at + 4);
  return zip;
}

function pdfOf(raw, filters = "/FlateDecode") {
  const pdf = new Pdf();
  return pdf.page("", { contents: pdf.stream(zlibOf(raw), `/Filter [${filters}]`) }).bytes();
}

const packedBy = (command) => () =>
  execFileSync("sh", ["-c", `head -c ${64 * MIB} /dev/zero | ${command}`], { maxBuffer: 8 * MIB });
/** These formats may be joined end to end. */
const fourOf = (build) => () => join(new Array(4).fill(build()));

export const BOMBS = {
  "text.gz": () => gzipOf(deflated()),
  "text.zlib": () => zlibOf(deflated()),
  "twice.gz": () => gzipOf(deflateRawSync(gzipOf(deflated()))),
  "zeros.bz2": fourOf(packedBy("bzip2")),
  "zeros.xz": fourOf(packedBy("xz -0")),
  "zeros.zst": fourOf(packedBy("zstd --long=27")),
  "zeros.br": packedBy("brotli -q 2"),
  "zeros.Z": packedBy("compress"),
  "zeros.7z": packedBy('{ d=$(mktemp -d); 7z a -mx1 -sia $d/a.7z >/dev/null; cat $d/a.7z; rm -r "$d"; }'),
  "text.zip": () => zipOf({ "a.txt": HERE }),
  "understated.zip": () => zipOf({ "a.txt": HERE }, { isHonest: false }),
  "overlapping.zip"() {
    const zip = buildZip({ a: Buffer.alloc(MIB) });
    const start = zip.lastIndexOf("PK\x01\x02");
    const directory = join(times(1000, () => zip.subarray(start, -22)));
    return join(
      zip.subarray(0, start),
      directory,
      "PK\x05\x06",
      u16(0, 0, 1000, 1000),
      u32(directory.length, start),
      u16(0),
    );
  },
  "sparse.tar": () =>
    join(
      tarEntry("x", "33 GNU.sparse.size=1000000000000\n22 GNU.sparse.map=0,1\n", (header) => header.write("x", 156)),
      tarEntry("a", "a"),
    ),
  "attachment.eml": () => attached(gzipOf(deflated())),
  "text.docx": () => zipOf(docxParts(`<w:p><w:r><w:t>${HERE}</w:t></w:r></w:p>`)),
  "paragraphs.docx": () => zipOf(docxParts(HERE), { filler: "<w:p></w:p>     " }),
  "understated.docx": () => zipOf(docxParts(HERE), { filler: " ", isHonest: false }),
  "spaces.pptx": () => zipOf(pptxParts([HERE]), { filler: " " }),
  "elements.pptx": () => zipOf(pptxParts([HERE]), { filler: "<p:sp/> " }),
  "text.odt": () => zipOf(odfParts("text", `<text:p>${HERE}</text:p>`)),
  "spaces.ods": () => zipOf(odfParts("spreadsheet", HERE), { filler: " " }),
  "text.epub": () => zipOf(epubParts([HERE])),
  "spaces.pdf": () => pdfOf(deflated(HERE, " ")),
  "operators.pdf": () => pdfOf(deflated(HERE, "q Q ")),
  "twice.pdf": () => pdfOf(deflateRawSync(zlibOf(deflated(HERE, " "))), "/FlateDecode /FlateDecode"),
  "comments.png"() {
    const [png, data] = [sample("media/mill.png"), join("Comment\0\0", deflateSync(Buffer.alloc(15 * MIB, "a")))];
    const chunk = join(u32(data.length).reverse(), "zTXt", data, u32(0));
    return join(
      png.subarray(0, 33),
      times(16, () => chunk),
      png.subarray(33),
    );
  },
};
