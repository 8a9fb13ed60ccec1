import type { Address } from "../envelope.js";
import { decodeWords } from "./encoded-words.js";

/** An encoded word, a quoted string with any domain after it, a comment, an address in angle brackets, a separator, or other text. */
const TOKEN =
  /=\?[^?\s]*\?[bq]\?[^?]*\?=|"(?:[^"\\]|\\.)*(?:"@[^\s,;<>()"]+|")?|\((?:[^()\\]|\\.|\([^()]*\))*\)|<"[^"]*"@[^<>]*>|<[^<>]*>|[,;:]|[^"(<,;:=]+|./gi;

/** RFC 5322, 3.4.1. The quotes are part of the address. */
const QUOTED_LOCAL_PART = /^"(?:[^"\\]|\\.)*"@/;
const BARE_ADDRESS = /^[^\s@]+@\S+$/;
/** As Outlook writes a sender above a forwarded message. */
const MAILTO = /\[mailto:([^\s[\]]+)\]/gi;
/** As the archives of Mailman write an address. */
const SPELLED_OUT = /^([\w.+-]+) at ([\w-]+\.[\w.-]+)(?= \(|$)/;

/** The mailboxes of an address list (RFC 5322, 3.4). Groups are flattened, and a name without an address is kept. */
export function parseAddresses(field: string): Address[] {
  const addresses: Address[] = [];
  let phrase = "";
  let comment = "";
  let email: string | undefined;
  let hasAtSign = false;
  let followsComma = false;
  const finish = (): void => {
    const address = addressOf(decodeWords(phrase).replace(/\s+/g, " ").trim(), comment, email);
    const previous = addresses.at(-1);
    // "Doe, John <address>", whose sender left out the quotes.
    if (followsComma && address.name && address.email && previous?.email === "" && /^\p{Lu}[^,]*$/u.test(previous.name))
      addresses.splice(-1, 1, { ...address, name: `${previous.name}, ${address.name}` });
    else if (address.name || address.email) addresses.push(address);
    [phrase, comment, email, hasAtSign] = ["", "", undefined, false];
  };
  for (const [token] of field.replace(MAILTO, "<$1>").replace(SPELLED_OUT, "$1@$2").matchAll(TOKEN)) {
    if (token === "," || token === ";") {
      finish();
      followsComma = token === ",";
    } else if (token === ":") phrase = "";
    else if (email === undefined && QUOTED_LOCAL_PART.test(token)) email = token;
    else if (token.startsWith('"')) {
      phrase += token.replace(/^"|"$/g, "").replace(/\\(.)/g, "$1");
      followsComma = false;
    } else if (token.length > 1 && token.startsWith("(")) {
      // In "Name (Team) <address>" the comment is part of how the name is shown.
      if (email === undefined && !hasAtSign) phrase += token;
      else comment = decodeWords(token.slice(1, -1)).trim();
    } else if (token.length > 1 && token.startsWith("<")) {
      if (email !== undefined) finish();
      email = token.slice(1, -1).trim();
    } else {
      phrase += token;
      hasAtSign ||= token.includes("@");
    }
  }
  finish();
  return addresses;
}

function addressOf(phrase: string, comment: string, email: string | undefined): Address {
  const lastWord = phrase.slice(phrase.lastIndexOf(" ") + 1);
  const isBare = email === undefined && BARE_ADDRESS.test(lastWord);
  const name = isBare ? phrase.slice(0, -lastWord.length).trim() : phrase;
  return { name: name.replace(/^'(.*)'$/, "$1") || comment, email: isBare ? lastWord : (email ?? "") };
}
