import type { ZipArchive, ZipEntry } from "@quern/toolkit/zip";

export type Program = "pages" | "numbers" | "keynote";

/** Where a document lies in a ZIP: at its root, or in the folder of a package that was zipped. */
export interface Bundle {
  /** Empty, or ending in a slash. */
  readonly folder: string;
  /** `xml` for iWork '09, `iwa` for later versions, and `zip` if those keep their IWA files in `Index.zip`. */
  readonly form: "xml" | "iwa" | "zip";
  readonly index: ZipEntry;
}

const PACKAGE_FOLDER = /^[^/]+\.(?:key|pages|numbers|template|nmbtemplate|kth)\//i;
const INDEXES = Object.entries<Bundle["form"]>({
  "Index/Document.iwa": "iwa",
  "Index.zip": "zip",
  "index.apxl": "xml",
  "index.apxl.gz": "xml",
  "presentation.apxl": "xml",
  "presentation.apxl.gz": "xml",
  "index.xml": "xml",
  "index.xml.gz": "xml",
});

export function findBundle(zip: ZipArchive): Bundle | undefined {
  const inFolder = packageFolder(zip);
  for (const folder of inFolder ? ["", inFolder] : [""]) {
    for (const [name, form] of INDEXES) {
      const index = zip.find(folder + name);
      // A package may have lost its extension, and "Index.zip" alone says little.
      if (index && (form !== "zip" || PACKAGE_FOLDER.test(folder) || zip.find(`${folder}Metadata/DocumentIdentifier`)))
        return { folder, form, index };
    }
  }
  return undefined;
}

/** An archive that holds anything beside the package is an archive. The Finder adds only `__MACOSX`. */
function packageFolder({ entries }: ZipArchive): string | undefined {
  const own = entries.filter(({ name }) => !name.startsWith("__MACOSX/"));
  const folder = /^[^/]+\//.exec(own[0]?.name ?? "")?.[0];
  return folder && own.every(({ name }) => name.startsWith(folder)) ? folder : undefined;
}

/** Later versions keep the password's verifier in a file. iWork '09 gives its entries a ZIP method of its own. */
export function isLocked(zip: ZipArchive, { folder, form, index }: Bundle): boolean {
  const DEFLATED = 8;
  if (form !== "xml") return [".iwpv2", ".iwph"].some((name) => zip.find(folder + name));
  return (
    index.method !== 0 && index.method !== DEFLATED && zip.find(`${folder}buildVersionHistory.plist`) !== undefined
  );
}
