import {
  Keys,
  type ParseContext,
  type Parser,
  passwordError,
  QuernError,
  type RandomAccess,
  WorkCost,
} from "@quern/core";
import { decryptPackage } from "@quern/encryption/office-crypto";
import { corrupt } from "@quern/toolkit/bytes";
import { type Ole2Storage, openOle2 } from "@quern/toolkit/ole2";
import { ZipArchive } from "@quern/toolkit/zip";
import { typeOfZip } from "../detect/zip-types.js";
import { EXCEL_DEFAULT_PASSWORD, unlockWithPassword } from "./passwords.js";

/** Office hashes a password 100,000 times, and a file may ask for a hundred times that. */
const MOST_TRIAL_ROUNDS = 500_000;

/** Decrypts an OOXML package and parses it as the document itself, under its own type. */
export const parseEncryptedPackage: Parser["parse"] = async (input, handler, metadata, context) => {
  const root = openOle2(await input.randomAccess());
  metadata.set(Keys.encrypted, true);
  if (isRightsManaged(root)) {
    throw new QuernError(
      "ENCRYPTED",
      "it is rights-managed (IRM or a sensitivity label), which no password opens; save an unprotected copy in Office",
    );
  }
  const [info, stream] = [root.stream("EncryptionInfo")?.bytes(), root.stream("EncryptedPackage")?.access()];
  if (!info || !stream) throw corrupt("it is encrypted, and the header that its key comes from is missing");
  const source = await unlockWithPassword(
    context,
    (password) =>
      password === EXCEL_DEFAULT_PASSWORD
        ? tryDefaultPassword(info, stream, context)
        : decryptPackage(info, stream, password, () => context.check()),
    EXCEL_DEFAULT_PASSWORD,
  );
  const type = typeOfZip(ZipArchive.open(source));
  if (!type) throw corrupt("the password is right, but what it opens is no Office document");
  await context.include({ source, type, metadata }, handler);
};

/** Excel's default password is tried without being asked for, so its work is bounded, and counts as expansion. */
function tryDefaultPassword(info: Uint8Array, stream: RandomAccess, context: ParseContext): RandomAccess | undefined {
  let done = 0;
  try {
    return decryptPackage(info, stream, EXCEL_DEFAULT_PASSWORD, (rounds) => {
      done += rounds;
      if (done > MOST_TRIAL_ROUNDS) throw passwordError(undefined);
      context.countWork(rounds * WorkCost.object);
    });
  } catch (error) {
    if (done > MOST_TRIAL_ROUNDS) return undefined;
    throw error;
  }
}

/** [MS-OFFCRYPTO] 2.2: binary files keep their content in DRMContent, and packages name a DRM transform. */
function isRightsManaged(root: Ole2Storage): boolean {
  const transforms = root.storage("\x06DataSpaces")?.storage("TransformInfo")?.children ?? [];
  return root.get("\tDRMContent") !== undefined || transforms.some(({ name }) => name.includes("DRM"));
}
