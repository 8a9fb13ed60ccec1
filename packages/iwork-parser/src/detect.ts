import { constants, gunzipSync } from "node:zlib";
import { accessBytes, type DocumentInput, MediaType } from "@quern/core";
import { ifReadable } from "@quern/parts/readable";
import { asBuffer } from "@quern/toolkit/bytes";
import { ZipArchive } from "@quern/toolkit/zip";
import { type Bundle, findBundle, isLocked, type Program } from "./bundle.js";
import { programOfDocument } from "./iwa/archive-file.js";

/** Enough for the root element of an XML index, also when it is gzipped. */
const XML_HEAD_BYTES = 2048;
/** Enough for the first Snappy block of an IWA file. */
const IWA_HEAD_BYTES = 2 ** 17;
const MAX_INDEX_BYTES = 2 ** 22;

export async function detectIwork(input: DocumentInput): Promise<MediaType | undefined> {
  const access = await input.randomAccess();
  const zip = ifReadable(() => ZipArchive.open(access));
  const bundle = zip && findBundle(zip);
  if (!zip || !bundle) return undefined;
  if (bundle.form === "xml") {
    const program = xmlProgram(zip, bundle);
    return program && new MediaType(`application/vnd.apple.${program}`);
  }
  const program = iwaProgram(zip, bundle) ?? programOfFolder(bundle.folder);
  return new MediaType(`application/vnd.apple.${program ? `${program}.${bundle.folder ? 18 : 13}` : "unknown.13"}`);
}

function xmlProgram(zip: ZipArchive, bundle: Bundle): Program | undefined {
  if (bundle.index.name.includes(".apxl")) return "keynote";
  if (isLocked(zip, bundle)) return programOfFolder(bundle.folder) ?? "pages";
  const head = textOf(zip.peek(bundle.index, XML_HEAD_BYTES));
  if (!head.includes("developer.apple.com/namespaces/")) return undefined;
  return head.includes("<ls:") ? "numbers" : "pages";
}

function textOf(head: Uint8Array): string {
  try {
    return (head[0] === 0x1f ? gunzipSync(head, { finishFlush: constants.Z_SYNC_FLUSH }) : asBuffer(head)).toString(
      "latin1",
    );
  } catch {
    return "";
  }
}

function iwaProgram(zip: ZipArchive, { form, index, folder }: Bundle): Program | undefined {
  const parts = form === "zip" ? ifReadable(() => ZipArchive.open(accessBytes(zip.peek(index, MAX_INDEX_BYTES)))) : zip;
  if (!parts) return undefined;
  const document = parts.find(`${form === "zip" ? "" : folder}Index/Document.iwa`);
  const stated = document && ifReadable(() => programOfDocument(parts.peek(document, IWA_HEAD_BYTES)));
  // A locked document still shows the names of its parts.
  return (
    stated ?? (parts.entries.some(({ name }) => /Index\/(Master|Template)?Slide/.test(name)) ? "keynote" : undefined)
  );
}

function programOfFolder(folder: string): Program | undefined {
  return /\.(pages|numbers|key)\/$/.exec(folder.toLowerCase())?.[1]?.replace("key", "keynote") as Program | undefined;
}
