import { existsSync } from "node:fs";
import { type PdfCipher, type PdfPermission, type PdfRecipient, protectPdf, unprotectPdf } from "@quern/pdf-editor";
import { readArguments } from "../arguments.js";
import { EDIT_FLAGS, operandsOf, optionsOf, outputOf, readFlagFile, report, sourceOf } from "./common.js";

const EVERY_PERMISSION: PdfPermission[] = ["print", "modify", "copy", "annotate", "fill", "accessibility", "assemble"];

const PROTECT_FLAGS = {
  ...EDIT_FLAGS,
  "user-password": { type: "string" },
  "owner-password": { type: "string" },
  allow: { type: "string", multiple: true },
  recipient: { type: "string", multiple: true },
  cipher: { type: "string" },
} as const;

export async function protect(args: string[]): Promise<void> {
  const { values, positionals } = readArguments(args, PROTECT_FLAGS);
  const [file] = operandsOf(positionals, "one PDF");
  const recipients = values.recipient?.map(recipientOf);
  const variables = recipients ? {} : process.env;
  const protection = {
    userPassword: values["user-password"] ?? variables.QUERN_USER_PASSWORD,
    ownerPassword: values["owner-password"] ?? variables.QUERN_OWNER_PASSWORD,
    allow: permissionsOf(values.allow?.join(",")),
    cipher: values.cipher?.toLowerCase() as PdfCipher | undefined,
    recipients,
  };
  report(file, await protectPdf(sourceOf(file), protection, outputOf(values), optionsOf(values)), values);
}

export async function unprotect(args: string[]): Promise<void> {
  const { values, positionals } = readArguments(args, EDIT_FLAGS);
  const [file] = operandsOf(positionals, "one PDF");
  const options = optionsOf(values);
  options.password ??= process.env.QUERN_OWNER_PASSWORD;
  report(file, await unprotectPdf(sourceOf(file), outputOf(values), options), values);
}

/** The library checks the names. */
function permissionsOf(list: string | undefined): PdfPermission[] | undefined {
  const names = list?.toLowerCase().match(/[^\s,]+/g) ?? [];
  if (list === undefined || names.join() === "all") return undefined;
  return names.join() === "none" ? [] : (names as PdfPermission[]);
}

function recipientOf(flag: string): PdfRecipient {
  const [, path = flag, list] = (existsSync(flag) ? undefined : /^(.+):([\w\s,-]*)$/.exec(flag)) ?? [];
  const certificate = readFlagFile("recipient", path);
  return { certificate, allow: list === "all" ? EVERY_PERMISSION : permissionsOf(list) };
}
