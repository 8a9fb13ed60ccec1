import { latin1, textAt } from "@quern/pdf-parser/internal/objects";
import type { EditablePdf } from "../objects/editable-pdf.js";
import { NewStream } from "../objects/values.js";
import { type Encryption, encryptionOf } from "../protection/encryption.js";

const OBJECT_STREAMS_SINCE = 1.5;
const USUAL_VERSION = 1.4;

/** What must be settled before the first byte of a new file is written. */
export interface FileFormat {
  /** The lowest version of PDF that the content needs. */
  readonly version: number;
  readonly objectStreams: boolean;
  readonly encryption: Encryption | undefined;
}

/** The format in which an input is written again. */
export function formatOf(pdf: EditablePdf): FileFormat {
  const stated = [pdf.document.headerVersion, pdf.catalog.name("Version")].filter((each) =>
    /^\d\.\d$/.test(each ?? ""),
  );
  const version = stated.length > 0 ? Math.max(...stated.map(Number)) : USUAL_VERSION;
  const objectStreams = version >= OBJECT_STREAMS_SINCE || !followsOldStandard(pdf);
  return { version, objectStreams, encryption: encryptionOf(pdf) };
}

export function headerOf({ version, objectStreams }: FileFormat): string {
  // The second line tells programs that move files that this one is binary (7.5.2).
  return `%PDF-${Math.max(version, objectStreams ? OBJECT_STREAMS_SINCE : 0).toFixed(1)}\n%\xe2\xe3\xcf\xd3\n`;
}

/** PDF/A-1, PDF/X-1a and PDF/X-3 stand on PDF 1.4 or older, and so allow no object streams. */
function followsOldStandard(pdf: EditablePdf): boolean {
  if (textAt(pdf.trailer.dict("Info"), "GTS_PDFXVersion")) return true;
  const xmp = pdf.catalog.stream("Metadata");
  // Those standards want their claim in XMP that is not compressed.
  if (!xmp || xmp.has("Filter") || pdf.access) return false;
  return /pdfaid:part\s*(?:>|=\s*["'])\s*1\b/.test(
    latin1(xmp instanceof NewStream ? xmp.data : pdf.store.encoded(xmp)),
  );
}
