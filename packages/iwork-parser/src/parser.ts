import { Keys, type Parser, QuernError } from "@quern/core";
import { openZip } from "@quern/parts/open-zip";
import { corrupt } from "@quern/toolkit/bytes";
import { findBundle, isLocked } from "./bundle.js";
import { DataFiles } from "./data-files.js";

export const parseIwork: Parser["parse"] = async (input, handler, metadata, context) => {
  const zip = await openZip(input, context);
  const bundle = findBundle(zip);
  if (!bundle) throw corrupt("its index is missing");
  if (isLocked(zip, bundle)) {
    metadata.set(Keys.encrypted, true);
    throw new QuernError(
      "ENCRYPTED",
      "it is protected by an iWork password, which Quern cannot open; save a copy without one",
    );
  }
  const files = new DataFiles(zip, bundle.folder, context);
  const read =
    bundle.form === "xml"
      ? (await import("./xml/documents.js")).readXmlDocument
      : (await import("./iwa/documents.js")).readIwaDocument;
  await read({ zip, bundle, files, handler, metadata, context });
  if (context.metadataOnly) return;
  files.addThumbnail();
  await files.embeds.flush(handler);
};
