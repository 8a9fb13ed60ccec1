import { Keys, type Metadata, type ParseContext } from "@quern/core";
import { unlockRc4, unlockXor } from "@quern/encryption/office-crypto";
import { corrupt } from "@quern/toolkit/bytes";
import type { Ole2Storage } from "@quern/toolkit/ole2";
import { readUnlockedProperties } from "../encryption/ole-properties.js";
import { unlockWithPassword } from "../encryption/passwords.js";
import type { Decrypt } from "./doc-streams.js";
import type { Fib } from "./fib.js";

const BLOCK_BYTES = 512;

/** [MS-DOC] 2.2.6: XOR obfuscation, RC4 or RC4 by CryptoAPI. It also sets the properties, which may be encrypted. */
export async function unlockDoc(
  root: Ole2Storage,
  fib: Fib,
  metadata: Metadata,
  context: ParseContext,
): Promise<Decrypt> {
  metadata.set(Keys.encrypted, true);
  if (fib.isObfuscated) {
    const stored = { key: fib.key >>> 16, verifier: fib.key & 0xffff };
    const mask = await unlockWithPassword(context, (password) => unlockXor(stored, password, "word"));
    readUnlockedProperties(root, undefined, metadata, context);
    return keepingStart((bytes) =>
      Uint8Array.from(bytes, (byte, at) => (byte && byte ^ (mask[at & 0xf] as number)) || byte),
    );
  }
  const header = root.stream(fib.tableName)?.access().read(0, fib.key);
  if (!header) throw corrupt(`its ${fib.tableName} stream is missing`);
  const key = await unlockWithPassword(context, (password) => unlockRc4(header, password));
  readUnlockedProperties(root, key, metadata, context);
  return keepingStart((bytes) => key.decryptStream(bytes, BLOCK_BYTES));
}

function keepingStart(decryptAll: (bytes: Uint8Array) => Uint8Array): Decrypt {
  return (bytes, clearBytes) => {
    const plain = decryptAll(bytes);
    plain.set(bytes.subarray(0, clearBytes));
    return plain;
  };
}
