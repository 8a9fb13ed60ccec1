import { QuernError, type RandomAccess } from "@quern/core";
import { asBuffer, u16At } from "@quern/toolkit/bytes";
import { ZipArchive } from "@quern/toolkit/zip";
import { SELF_NAMING_TYPES } from "../media-types.js";

const END_BYTES = 22;
const MAX_TYPE_BYTES = 128;

/** Each kind by the entries that it must have, from the particular to the general. */
const KINDS: readonly (readonly [type: string, ...required: RegExp[]])[] = [
  [
    "application/vnd.android.package-archive",
    /^AndroidManifest\.xml$/,
    /^(classes\.dex|resources\.arsc|META-INF\/MANIFEST\.MF)$/,
  ],
  ["model/3mf", /^3D\/[^/]+\.model$/i, /^(\[Content_Types\]\.xml|_rels\/\.rels)$/],
  ["application/vnd.etsi.asic-e+zip", /^META-INF\/ASiCManifest[^/]*\.xml$/],
  ["application/x-wacz", /^datapackage\.json$/, /^archive\/[^/]+\.warc(\.gz)?$/],
  ["application/x-vnd.datapackage+zip", /^datapackage\.json$/],
  ["application/x-xmind", /^content\.(json|xml)$/, /^Thumbnails\/thumbnail\./, /^(metadata\.json|Revisions\/)/],
  ["application/x-itunes-ipa", /^Payload\/[^/]+\.app\/Info\.plist$/],
  ["application/x-xpinstall", /^(install\.rdf|META-INF\/mozilla\.rsa)$/],
  ["application/vnd.openofficeorg.extension", /^META-INF\/manifest\.xml$/, /^description\.xml$|\.xcu$/],
  ["application/x-tika-java-web-archive", /^WEB-INF\/(web\.xml|classes\/|lib\/)/],
  ["application/x-tika-java-enterprise-archive", /^META-INF\/application\.xml$/],
  ["application/java-archive", /^META-INF\/MANIFEST\.MF$/i],
];

/** The type of a ZIP archive by its entries. Documents that are ZIP archives have detectors that are asked first. */
export function kindOfZip(access: RandomAccess): string {
  const zip = open(access);
  const stated = zip && statedType(zip);
  if (stated) return stated;
  const names = zip?.entries.map(({ name }) => name) ?? [];
  if (isXliffPackage(names)) return "application/x-xliff+zip";
  const kind = KINDS.find(([, ...required]) => required.every((pattern) => names.some((name) => pattern.test(name))));
  return kind?.[0] ?? (isKmz(names) ? "application/vnd.google-earth.kmz" : "application/zip");
}

/** Whether the record that ends a ZIP archive, with its comment, is the last thing in the file. */
export function endsAsZip(access: RandomAccess): boolean {
  const tail = asBuffer(access.read(Math.max(0, access.size - END_BYTES - 0xffff), END_BYTES + 0xffff));
  const at = tail.lastIndexOf("PK\x05\x06");
  return at >= 0 && at + END_BYTES + u16At(tail, at + END_BYTES - 2) === tail.length;
}

/** One KML file at the top: under its usual name, or with nothing else beside it but pictures. */
function isKmz(names: readonly string[]): boolean {
  const top = names.filter((name) => !name.includes("/") && !/\.(png|jpe?g|gif)$/i.test(name));
  return top.includes("doc.kml") || (top.length === 1 && /\.kml$/i.test(top[0] ?? ""));
}

/** An XLIFF file at the top, with nothing beside it but the skeleton of the document that it translates. */
function isXliffPackage(names: readonly string[]): boolean {
  const others = names.filter((name) => !/\.skl$/i.test(name));
  return others.length === 1 && /^[^/]+\.xlf$/i.test(others[0] ?? "");
}

/** What the entry `mimetype` says, if that is a known kind of ZIP. A file must not choose just any parser for itself. */
function statedType(zip: ZipArchive): string | undefined {
  const entry = zip.find("mimetype");
  const stated = entry && asBuffer(zip.peek(entry, MAX_TYPE_BYTES)).toString("latin1").trim().toLowerCase();
  return SELF_NAMING_TYPES.find(({ type }) => type === stated)?.type;
}

function open(access: RandomAccess): ZipArchive | undefined {
  try {
    return ZipArchive.open(access);
  } catch (error) {
    // Its parser reports the damage.
    if (error instanceof QuernError && error.code === "CORRUPT") return undefined;
    throw error;
  }
}
