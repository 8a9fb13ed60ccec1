/** Code page 37 from 0x40 on. */
const GRAPHICS_37 =
  " \xa0âäàáãåçñ¢.<(+|&éêëèíîïìß!$*);¬-/ÂÄÀÁÃÅÇÑ¦,%_>?øÉÊËÈÍÎÏÌ`:#@'=\"" +
  "Øabcdefghi«»ðýþ±°jklmnopqrªºæ¸Æ¤µ~stuvwxyz¡¿ÐÝÞ®^£¥·©§¶¼½¾[]¯¨´×" +
  "{ABCDEFGHI\xadôöòóõ}JKLMNOPQR¹ûüùúÿ\\÷STUVWXYZ²ÔÖÒÓÕ0123456789³ÛÜÙÚ\x9f";
const FIRST_GRAPHIC = 0x40;
const WHITE_SPACE: Readonly<Record<number, string>> = { 5: "\t", 12: "\f", 13: "\r", 21: "\n", 37: "\n" };

/** Where each code page differs from 37. */
const VARIANTS: ReadonlyMap<string, Readonly<Record<number, string>>> = new Map<string, Record<number, string>>([
  ["IBM037", {}],
  ["IBM500", { 74: "[", 79: "!", 90: "]", 95: "^", 176: "¢", 186: "¬", 187: "|" }],
  ["IBM1047", { 95: "^", 173: "[", 176: "¬", 186: "Ý", 187: "¨", 189: "]" }],
  ["IBM1140", { 159: "€" }],
]);

/** Neither Node nor iconv-lite has EBCDIC. Undefined for any other charset. */
export function ebcdicDecoder(name: string): ((bytes: Uint8Array) => string) | undefined {
  const variant = VARIANTS.get(name);
  if (!variant) return undefined;
  const table = Uint16Array.from({ length: 256 }, (_, byte) =>
    (variant[byte] ?? WHITE_SPACE[byte] ?? GRAPHICS_37[byte - FIRST_GRAPHIC] ?? "\0").charCodeAt(0),
  );
  return (bytes) => Buffer.from(Uint16Array.from(bytes, (byte) => table[byte] as number).buffer).toString("utf16le");
}

/** EBCDIC text has its spaces at 0x40 rather than 0x20, and is otherwise mostly letters and digits. */
export function guessEbcdic(head: Uint8Array): string | undefined {
  const count = (wanted: number): number => head.reduce((sum, byte) => sum + Number(byte === wanted), 0);
  if (head.includes(0x20) || head.includes(0x0a) || count(FIRST_GRAPHIC) < Math.max(2, head.length / 40))
    return undefined;
  const text = ebcdicDecoder("IBM037")?.(head) ?? "";
  if (text.replace(/[\w\s.,:;'"()/-]/g, "").length > head.length / 10) return undefined;
  // Square brackets come in pairs, and each code page has them elsewhere.
  if (count(0x4a) > 0 || count(0x4f) > count(0x5a)) return "IBM500";
  return count(0xad) > count(0xba) ? "IBM1047" : "IBM037";
}
