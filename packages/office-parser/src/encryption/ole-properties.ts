import { Keys, type Metadata, type ParseContext } from "@quern/core";
import { decryptSummaries, type Rc4Key } from "@quern/encryption/office-crypto";
import { readOleProperties } from "@quern/properties/ole-properties";
import type { Ole2Storage } from "@quern/toolkit/ole2";

/** The properties of a compound file that has been unlocked. CryptoAPI may have moved them to a stream of its own. */
export function readUnlockedProperties(
  root: Ole2Storage,
  key: Rc4Key | undefined,
  metadata: Metadata,
  context: ParseContext,
): void {
  metadata.set(Keys.encrypted, true);
  const stream = root.stream("encryption") ?? root.stream("EncryptedSummary");
  if (!stream || !key) {
    readOleProperties(root, metadata, context);
    return;
  }
  try {
    const streams = decryptSummaries(stream.bytes(), key);
    readOleProperties((name) => streams.get(name), metadata, context);
  } catch (error) {
    context.recover(error, "document properties");
  }
}
