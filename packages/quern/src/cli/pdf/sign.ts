import { type SignPdfOptions, signPdf } from "@quern/pdf-editor";
import { countOf, readArguments } from "../arguments.js";
import { EDIT_FLAGS, operandsOf, optionsOf, outputOf, readFlagFile, report, sourceOf, wrongUse } from "./common.js";

const FLAGS = {
  ...EDIT_FLAGS,
  key: { type: "string" },
  "key-password": { type: "string" },
  certificate: { type: "string", multiple: true },
  field: { type: "string" },
  page: { type: "string" },
  box: { type: "string" },
  name: { type: "string" },
  reason: { type: "string" },
  location: { type: "string" },
  contact: { type: "string" },
  font: { type: "string" },
} as const;

export async function sign(args: string[]): Promise<void> {
  const { values, positionals } = readArguments(args, FLAGS);
  const [file] = operandsOf(positionals, "one PDF");
  if (!values.key) throw wrongUse("sign needs --key, with a PKCS #12 or PEM file");
  const signer = {
    key: readFlagFile("key", values.key),
    keyPassword: values["key-password"] ?? process.env.QUERN_KEY_PASSWORD,
    certificates: values.certificate?.map((path) => readFlagFile("certificate", path)),
  };
  const { field, name, reason, location, contact } = values;
  const options = {
    ...optionsOf(values),
    ...{ field, name, reason, location, contact },
    page: countOf("page", values.page),
    box: values.box
      ?.trim()
      .split(/[\s,]+/)
      .map(Number) as SignPdfOptions["box"],
    font: values.font === undefined ? undefined : readFlagFile("font", values.font),
  };
  report(file, await signPdf(sourceOf(file), signer, outputOf(values), options), values);
}
