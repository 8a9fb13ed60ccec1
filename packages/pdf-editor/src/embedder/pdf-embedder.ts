// Writes metadata by appending an update, so every byte of the file stays where it is. A damaged file is written anew.
import { attempt, type Embedder, type KeyOutcome } from "@quern/core";
import { countMarkup, describedBy } from "@quern/pdf-parser/internal/metadata";
import { EMPTY_DICT, encodeText } from "@quern/pdf-parser/internal/objects";
import { asBuffer, corrupt } from "@quern/toolkit/bytes";
import { updateXmp } from "@quern/xmp/xmp-writer";
import { openPdf } from "../io/open-pdf.js";
import { NewStream } from "../objects/values.js";
import { rewrite } from "../pages/assembly.js";
import { removeSignatures, signedFields } from "../signing/existing-signatures.js";
import { canBeUpdated, incrementalUpdate } from "../writer/incremental-update.js";
import { PropertyEdit } from "./property-edit.js";

const DAMAGED_XMP: KeyOutcome = {
  status: "shortened",
  reason: "cannot be changed in the file's XMP, which is damaged",
};

export const preparePdf: Embedder["prepare"] = async (input, changes, context) => {
  const whole = await input.randomAccess();
  const pdf = await openPdf(whole, context);
  pdf.require("changes", "can_modify");
  const { store, catalog, host } = pdf;
  const oldInfo = store.trailer.dict("Info") ?? EMPTY_DICT;
  const oldXmp = catalog.stream("Metadata");
  const oldPacket = oldXmp && attempt(host, "XMP metadata", () => countMarkup(store.decode(oldXmp), host));
  const edit = new PropertyEdit(changes, [...oldInfo.entries.keys()], oldPacket ? asBuffer(oldPacket).toString() : "");

  const changesXmp = oldXmp ? edit.xmp.size > 0 : [...edit.xmp.values()].some(Boolean);
  const isReadable = !oldXmp || oldPacket !== undefined;
  const packet =
    changesXmp && isReadable ? attempt(host, "XMP metadata", () => updateXmp(oldPacket, edit.xmp)) : undefined;
  const info = pdf.dict(new Map([...oldInfo.entries, ...edit.info]));
  const described = describedBy(packet ?? oldPacket, info, host);
  const keys = new Map<string, KeyOutcome>();
  for (const [key, outcome] of edit.keys) {
    if (outcome.status === "unsupported") keys.set(key, outcome);
    else keys.set(key, changesXmp && !packet ? DAMAGED_XMP : { ...outcome, stored: described.getAll(key) });
  }

  const language = changes.get("dc:language");
  if (language !== undefined) pdf.update(catalog, { Lang: language && encodeText(language[0] ?? "") });
  if (catalog.dict("Perms")?.has("DocMDP"))
    context.warn("SIGNED", "the document is certified; its signature stays intact, but viewers will report the change");

  // In some files /Info names the catalog, or another object that is not its own.
  const infoRef = oldInfo.has("Type") ? undefined : oldInfo.ref;
  if (edit.info.size > 0) pdf.trailer.entries.set("Info", infoRef ? pdf.put(infoRef, info) : pdf.add(info));
  if (packet) {
    const xmp = new NewStream(pdf.dict({ Type: "Metadata", Subtype: "XML" }), packet);
    if (oldXmp?.ref) pdf.put(oldXmp.ref, xmp);
    else pdf.update(catalog, { Metadata: pdf.add(xmp) });
  }
  if (edit.info.size === 0 && language === undefined && !packet) return { keys, parts: () => [whole] };
  if (canBeUpdated(pdf)) return { keys, parts: () => [whole, ...incrementalUpdate(pdf)] };

  if (signedFields(pdf).length > 0) {
    throw corrupt("its cross-reference data is damaged, and writing it anew would break its signature");
  }
  removeSignatures(pdf, "writing it anew", {});
  return { keys, parts: () => rewrite(pdf) };
};
