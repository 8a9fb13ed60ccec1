import { asBuffer } from "../bytes.js";
import { ebcdicDecoder } from "./ebcdic.js";
import { iconv } from "./iconv.js";
import { type CharsetLabel, charsetName } from "./names.js";
import { SHIFTED } from "./shifted.js";

/** Decodes a text that comes in pieces, which may end in the middle of a character. */
export interface Decoder {
  write(bytes: Uint8Array): string;
  end(): string;
}

const FALLBACK = "windows-1252";

/** Files with these labels are in practice written in the Windows code page that extends them. */
const SUPERSETS: Readonly<Record<string, string>> = {
  "US-ASCII": "windows-1252",
  "ISO-8859-1": "windows-1252",
  "ISO-8859-9": "windows-1254",
  GBK: "GB18030",
};

/** Node's other decoders lack the Windows extensions (EUC-KR, Big5) or exchange control characters (Shift_JIS, 866). */
const DECODED_BY_NODE =
  /^(UTF-8|UTF-16[LB]E|windows-125\d|ISO-8859-[2-8]|ISO-8859-15|KOI8-.|ISO-2022-JP|GB18030|macintosh)$/;

const STREAM = { stream: true };
const wholeDecoders = new Map<CharsetLabel, (bytes: Uint8Array) => string>();
const MOST_CACHED_DECODERS = 256;

/**
 * The text of `bytes`. It never throws: an unknown label is read as windows-1252 (`charsetName` tells beforehand),
 * and a wrong byte becomes U+FFFD. A leading byte-order mark is dropped.
 */
export function decode(bytes: Uint8Array, label: CharsetLabel): string {
  let decodeWhole = wholeDecoders.get(label);
  if (!decodeWhole) {
    if (wholeDecoders.size >= MOST_CACHED_DECODERS) wholeDecoders.clear();
    decodeWhole = wholeDecoder(effectiveName(label));
    wholeDecoders.set(label, decodeWhole);
  }
  return decodeWhole(bytes);
}

/** As `decode`, for a text in pieces. */
export function createDecoder(label: CharsetLabel): Decoder {
  const name = effectiveName(label);
  const ebcdic = ebcdicDecoder(name);
  if (ebcdic) return { write: ebcdic, end: () => "" };
  if (isDecodedByRuntime(name)) {
    const decoder = new TextDecoder(name);
    return { write: (bytes) => decoder.decode(bytes, STREAM), end: () => decoder.decode() };
  }
  const [unshifted, unshift] = SHIFTED.get(name) ?? [];
  if (unshifted && unshift) {
    const write = (lines: Buffer): string =>
      decode(Buffer.from(unshift(lines.toString("latin1")), "latin1"), unshifted);
    return lineWise({ write, end: () => "" });
  }
  const decoder = iconv().getDecoder(iconvLabel(name));
  if (name === "UTF-7") return lineWise(decoder);
  return { write: (bytes) => decoder.write(asBuffer(bytes)), end: () => decoder.end() ?? "" };
}

/** For decoders that misread a shifted sequence which is split between pieces; none spans a line end. */
function lineWise(decoder: { write(bytes: Buffer): string; end(): string | undefined }): Decoder {
  let held: Uint8Array[] = [];
  return {
    write(bytes) {
      const cut = bytes.lastIndexOf(0x0a) + 1;
      const text = cut > 0 ? decoder.write(Buffer.concat([...held, bytes.subarray(0, cut)])) : "";
      if (cut > 0) held = [];
      held.push(Buffer.from(bytes.subarray(cut)));
      return text;
    },
    end: () => decoder.write(Buffer.concat(held.splice(0))) + (decoder.end() ?? ""),
  };
}

function wholeDecoder(name: string): (bytes: Uint8Array) => string {
  if (SHIFTED.has(name)) {
    const decoder = createDecoder(name);
    return (bytes) => decoder.write(bytes) + decoder.end();
  }
  if (!isDecodedByRuntime(name)) {
    const label = iconvLabel(name);
    return ebcdicDecoder(name) ?? ((bytes) => iconv().decode(asBuffer(bytes), label));
  }
  const decoder = new TextDecoder(name);
  // Unless it streams, Node 20 reads windows-1252 as Latin-1, losing the euro sign and curly quotes.
  return name === "windows-1252" ? (bytes) => decoder.decode(bytes, STREAM) : (bytes) => decoder.decode(bytes);
}

/** Some versions of Bun, and a Node built without ICU's data, lack decoders that Node has. iconv-lite stands in. */
function isDecodedByRuntime(name: string): boolean {
  if (!DECODED_BY_NODE.test(name)) return false;
  try {
    new TextDecoder(name);
    return true;
  } catch {
    return false;
  }
}

function effectiveName(label: CharsetLabel): string {
  const name = charsetName(label) ?? FALLBACK;
  return SUPERSETS[name] ?? name;
}

function iconvLabel(name: string): string {
  return name.replace(/^x-/i, "").replace(/^IBM(?=\d)/, "cp");
}

/** The bytes of `text` in a code page of Windows or DOS. Undefined if the code page lacks one of its characters. */
export function encodeInCodePage(text: string, codePage: number): Uint8Array | undefined {
  const bytes = iconv().encode(text, `cp${codePage}`);
  return iconv().decode(bytes, `cp${codePage}`) === text ? bytes : undefined;
}
