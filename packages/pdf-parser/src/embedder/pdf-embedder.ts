// Writes metadata by appending an update, so every byte of the file stays where it is.

import {
  attempt,
  type Embedder,
  type EmbedderContext,
  type KeyOutcome,
  Metadata,
  QuernError,
  type RandomAccess,
} from "@quern/core";
import { asBuffer } from "@quern/toolkit/bytes";
import { updateXmp } from "@quern/xmp/xmp-writer";
import { openDocument, type PdfDocument } from "../document/pdf-document.js";
import { describedBy } from "../document/properties.js";
import { countMarkup, type Host, hostFor } from "../host.js";
import { pdfOptionsOf } from "../options.js";
import { allows } from "../security/permissions.js";
import { Dict, EMPTY_DICT, type Value } from "../syntax/objects.js";
import { encodeText } from "../syntax/text-string.js";
import { IncrementalUpdate } from "./incremental-update.js";
import { PropertyEdit } from "./property-edit.js";

const XMP_STREAM: ReadonlyMap<string, Value> = new Map([
  ["Type", "Metadata"],
  ["Subtype", "XML"],
]);
const DAMAGED_XMP: KeyOutcome = {
  status: "shortened",
  reason: "cannot be changed in the file's XMP, which is damaged",
};

export const preparePdf: Embedder["prepare"] = async (input, changes, context) => {
  const whole = await input.randomAccess();
  const { store, catalog } = await openForChange(whole, context);
  const { host } = store;
  const oldInfo = store.trailer.dict("Info") ?? EMPTY_DICT;
  const oldXmp = catalog.stream("Metadata");
  const oldPacket = oldXmp && attempt(host, "XMP metadata", () => countMarkup(store.decode(oldXmp), host));
  const edit = new PropertyEdit(changes, [...oldInfo.entries.keys()], oldPacket ? asBuffer(oldPacket).toString() : "");

  const changesXmp = oldXmp ? edit.xmp.size > 0 : [...edit.xmp.values()].some(Boolean);
  const isReadable = !oldXmp || oldPacket !== undefined;
  const packet =
    changesXmp && isReadable ? attempt(host, "XMP metadata", () => updateXmp(oldPacket, edit.xmp)) : undefined;
  const info = new Dict(withChanges(oldInfo, edit.info), store);
  const described = describedBy(packet ?? oldPacket, info, host);
  const keys = new Map<string, KeyOutcome>();
  for (const [key, outcome] of edit.keys) {
    if (outcome.status === "unsupported") keys.set(key, outcome);
    else keys.set(key, changesXmp && !packet ? DAMAGED_XMP : { ...outcome, stored: described.getAll(key) });
  }

  const catalogChanges = new Map<string, Value>();
  const language = changes.get("dc:language");
  if (language !== undefined) catalogChanges.set("Lang", language && encodeText(language[0] ?? ""));
  if (catalog.dict("Perms")?.has("DocMDP"))
    context.warn("SIGNED", "the document is certified; its signature stays intact, but viewers will report the change");

  const update = new IncrementalUpdate(store);
  const ownRef = oldInfo.has("Type") ? undefined : oldInfo.ref;
  if (edit.info.size > 0) update.trailer.set("Info", update.put(ownRef, info.entries));
  const xmpRef = packet && update.put(oldXmp?.ref, XMP_STREAM, packet);
  if (xmpRef && !oldXmp) catalogChanges.set("Metadata", xmpRef);
  if (catalogChanges.size > 0)
    update.trailer.set("Root", update.put(catalog.ref, withChanges(catalog, catalogChanges)));
  const isChanged = edit.info.size + catalogChanges.size > 0 || packet !== undefined;
  return { keys, parts: () => (isChanged ? [whole, update.finish()] : [whole]) };
};

async function openForChange(file: RandomAccess, context: EmbedderContext): Promise<PdfDocument> {
  // The rights matter here, so a password is asked for even if the file opens without one.
  const pdf = { ...pdfOptionsOf(context.options), enforcePermissions: true };
  const host = hostFor(context);
  // What a limit leaves out of an object would be missing from its new version.
  const recover: Host["recover"] = (error, where) => {
    if (error instanceof QuernError && error.code === "LIMIT") throw error;
    host.recover(error, where);
  };
  const document = await openDocument(file, { ...host, recover }, new Metadata(), {
    options: { ...context.options, pdf },
    password: () => context.password(),
    check: () => context.check(),
  });
  if (allows(document.permissions, "can_modify")) return document;
  throw new QuernError("ENCRYPTED", "its permissions forbid changes; give the owner's password");
}

/** The entries of `dict`, where a change to null deletes. */
function withChanges(dict: Dict, changes: ReadonlyMap<string, Value>): Map<string, Value> {
  return new Map([...new Map([...dict.entries, ...changes])].filter(([, value]) => value !== null));
}
