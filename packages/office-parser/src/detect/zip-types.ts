import { type DocumentInput, MediaType } from "@quern/core";
import { ifReadable } from "@quern/parts/readable";
import { decode } from "@quern/toolkit/charset";
import { ZipArchive } from "@quern/toolkit/zip";
import { OFFICE_TYPES, OOXML, OPEN_DOCUMENT } from "../media-types.js";

const MAX_INDEX_BYTES = 2 ** 20;
const KNOWN = new Set(OFFICE_TYPES.map(({ type }) => type));
const typeFor = (extension: string) => OFFICE_TYPES.find(({ extensions }) => extensions?.includes(extension))?.type;

/** The folder and name of the main part, for a package that has lost its content types. */
const MAIN_PARTS = Object.entries({
  "word/document.xml": "docx",
  "xl/workbook.xml": "xlsx",
  "xl/workbook.bin": "xlsb",
  "ppt/presentation.xml": "pptx",
  "visio/document.xml": "vsdx",
});

export async function detectZip(input: DocumentInput): Promise<MediaType | undefined> {
  const access = await input.randomAccess();
  const zip = ifReadable(() => ZipArchive.open(access));
  const type = zip && typeOfZip(zip);
  return type ? new MediaType(type) : undefined;
}

/** Undefined for an archive that is not an office document. */
export function typeOfZip(zip: ZipArchive): string | undefined {
  return statedType(zip) ?? openXmlType(zip) ?? openDocumentType(zip);
}

function textOf(zip: ZipArchive, name: string, length = MAX_INDEX_BYTES): string | undefined {
  const entry = zip.find(name);
  if (!entry) return undefined;
  const bytes = zip.peek(entry, Math.min(entry.size || length, length));
  return decode(bytes, bytes[0] === 0xff ? "utf-16le" : bytes[0] === 0xfe ? "utf-16be" : "utf-8");
}

function statedType(zip: ZipArchive): string | undefined {
  const stated = textOf(zip, "mimetype", 128)?.trim().toLowerCase().replace("/x-vnd.", "/vnd.");
  return stated && (KNOWN.has(stated) || /^application\/vnd\.(oasis|sun\.xml)\.[\w.-]+$/.test(stated))
    ? stated
    : undefined;
}

/** ECMA-376 part 2, 10.1: the main part's content type is the package's, followed by ".main". */
function openXmlType(zip: ZipArchive): string | undefined {
  const types = textOf(zip, "[Content_Types].xml")?.toLowerCase();
  if (types === undefined && !zip.find("_rels/.rels")) return undefined;
  for (const [, stated = ""] of types?.matchAll(/["'](application\/[\w.-]+)\.main(?:\+xml)?["']/g) ?? []) {
    const type = stated.replace(/macroenabledtemplate$/, "macroenabled").replace(/macroenabled$/, "macroenabled.12");
    if (KNOWN.has(type)) return type;
  }
  if (types?.includes("vnd.adsk-package.dwfx")) return typeFor("dwfx");
  if (types?.includes("xps-fixeddocumentsequence")) return typeFor("xps");
  const extension = MAIN_PARTS.find(([part]) => zip.find(part))?.[1];
  if (extension) return typeFor(extension);
  if (zip.find("theme/theme/themeManager.xml")) return typeFor("thmx");
  // Installers and code packages are OPC too, and are better read as archives.
  return zip.find("docProps/app.xml") ? OOXML : undefined;
}

/** OpenDocument and EPUB files that were zipped again without their `mimetype` entry. */
function openDocumentType(zip: ZipArchive): string | undefined {
  if (textOf(zip, "META-INF/container.xml")?.includes("oebps-package+xml")) return typeFor("epub");
  const manifest = textOf(zip, "META-INF/manifest.xml");
  if (manifest === undefined && !zip.find("styles.xml") && !zip.find("meta.xml")) return undefined;
  const root = manifest?.match(/<[^<>]*>/g)?.find((tag) => /full-path=["']\/["']/.test(tag));
  const stated = root && /media-type=["']([^"']+)/.exec(root)?.[1];
  if (stated && KNOWN.has(stated)) return stated;
  if (manifest?.includes("application/vnd.sun.star.") && zip.find("description.xml")) return typeFor("oxt");
  const body = /<office:body>\s*<office:(text|spreadsheet|presentation|drawing)/.exec(textOf(zip, "content.xml") ?? "");
  return body ? OPEN_DOCUMENT + body[1]?.replace("drawing", "graphics") : undefined;
}
