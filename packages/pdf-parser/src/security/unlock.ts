import { passwordError, QuernError } from "@quern/core";
import { corrupt } from "@quern/toolkit/bytes";
import type { Dict } from "../syntax/objects.js";
import type { ObjectStore } from "../xref/object-store.js";
import { encryptsOnlyAttachments, FileCipher } from "./ciphers.js";
import { type Access, ALL_PERMISSIONS, type Credential, type KeyHolder } from "./permissions.js";
import { StandardSecurity } from "./standard-security.js";

/** Makes an encrypted file readable through `store`, and returns the reader's rights. */
export async function unlock(store: ObjectStore, context: KeyHolder): Promise<Access> {
  const encrypt = store.trailer.dict("Encrypt");
  if (!encrypt) throw corrupt("it is encrypted, and its encryption data is missing");
  const outcome = await authenticate(encrypt, store, context);
  if (outcome instanceof QuernError) {
    if (!encryptsOnlyAttachments(encrypt)) throw outcome;
    store.decryptWith(new FileCipher(encrypt, outcome));
    return { key: outcome, isOwner: false, permissions: encrypt.number("P") ?? ALL_PERMISSIONS };
  }
  store.decryptWith(new FileCipher(encrypt, outcome.key));
  return outcome;
}

async function authenticate(encrypt: Dict, store: ObjectStore, context: KeyHolder): Promise<Credential | QuernError> {
  const handler = encrypt.name("Filter");
  if (encrypt.name("SubFilter")?.startsWith("adbe.pkcs7") || handler === "Adobe.PubSec") {
    return (await import("./certificate-security.js")).openWithCertificate(encrypt, context);
  }
  if (handler !== "Standard") {
    return new QuernError(
      "ENCRYPTED",
      `it is protected by the rights system ${handler}, which only its own viewer opens`,
    );
  }
  const [fileId] = store.trailer.list("ID");
  const security = new StandardSecurity(encrypt, fileId instanceof Uint8Array ? fileId : new Uint8Array(0));
  const open = security.open("");
  // A function may prompt a person, so it is asked only if the file needs a password or the rights matter.
  const mayAsk = typeof context.options.password !== "function" || context.options.pdf?.enforcePermissions;
  const password = open && !mayAsk ? undefined : await context.password();
  return (password ? security.open(password) : undefined) ?? open ?? passwordError(password);
}
