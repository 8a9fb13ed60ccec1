import { lazyParser, type Plugin } from "@quern/core";

const MSG = "application/vnd.ms-outlook";
const TNEF = "application/vnd.ms-tnef";
const PST = "application/vnd.ms-outlook-pst";

export const mailPlugin: Plugin = {
  options: {},
  mediaTypes: [
    { type: MSG, parent: "application/x-tika-msoffice", extensions: ["msg", "oft"] },
    { type: TNEF, aliases: ["application/ms-tnef"], extensions: ["tnef"], signatures: [{ bytes: "\x78\x9f\x3e\x22" }] },
    { type: PST, extensions: ["pst", "ost"], signatures: [{ bytes: "!BDN" }] },
  ],
  parsers: [
    lazyParser({
      name: "mail",
      types: ["message/rfc822", "message/x-emlx"],
      load: async () => (await import("./mime/parse-mail.js")).parseMail,
    }),
    lazyParser({
      name: "mhtml",
      types: ["multipart/related"],
      load: async () => (await import("./mime/parse-mhtml.js")).parseMhtml,
    }),
    lazyParser({
      name: "mbox",
      types: ["application/mbox"],
      load: async () => (await import("./mbox/parse-mbox.js")).parseMbox,
    }),
    lazyParser({ name: "msg", types: [MSG], load: async () => (await import("./msg/parse-msg.js")).parseMsg }),
    lazyParser({ name: "tnef", types: [TNEF], load: async () => (await import("./tnef/parse-tnef.js")).parseTnef }),
    lazyParser({ name: "pst", types: [PST], load: async () => (await import("./pst/parse-pst.js")).parsePst }),
    lazyParser({
      name: "pkcs7",
      types: ["application/pkcs7-signature", "application/pkcs7-mime"],
      load: async () => (await import("./smime/parse-pkcs7.js")).parsePkcs7,
    }),
  ],
};
