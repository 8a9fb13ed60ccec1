/** ANSI code pages by primary language ([MS-LCID] 2.2). Every other language has 1252, or no code page at all. */
const BY_LANGUAGE: readonly (readonly [number, readonly number[]])[] = [
  [874, [0x1e]],
  [932, [0x11]],
  [936, [0x04]],
  [949, [0x12]],
  [1250, [0x05, 0x0e, 0x15, 0x18, 0x1a, 0x1b, 0x1c, 0x24, 0x42]],
  [1251, [0x02, 0x19, 0x22, 0x23, 0x28, 0x2f, 0x3f, 0x40, 0x44, 0x50, 0x6d, 0x85]],
  [1253, [0x08]],
  [1254, [0x1f, 0x2c, 0x43]],
  [1255, [0x0d]],
  [1256, [0x01, 0x20, 0x29, 0x80, 0x8c, 0x92]],
  [1257, [0x25, 0x26, 0x27]],
  [1258, [0x2a]],
];

/** Locales written in another script than the rest of their language: Traditional Chinese, and Cyrillic forms. */
const BY_LOCALE: readonly (readonly [number, readonly number[]])[] = [
  [950, [0x0404, 0x0c04, 0x1404, 0x7c04]],
  [1251, [0x0c1a, 0x1c1a, 0x201a, 0x281a, 0x301a, 0x082c, 0x0843]],
];

/** The `lfCharSet` of a LOGFONT, and RTF's `\fcharset`. */
const BY_FONT_CHARSET: Readonly<Record<number, number>> = {
  0: 1252,
  77: 10000,
  78: 10001,
  79: 10003,
  80: 10008,
  81: 10002,
  85: 10006,
  86: 10081,
  87: 10021,
  88: 10029,
  89: 10007,
  128: 932,
  129: 949,
  134: 936,
  136: 950,
  161: 1253,
  162: 1254,
  163: 1258,
  177: 1255,
  178: 1256,
  179: 1256,
  180: 1256,
  181: 1255,
  186: 1257,
  204: 1251,
  222: 874,
  238: 1250,
  254: 437,
  255: 850,
};

const LOCALE_MASK = 0xffff;
const LANGUAGE_MASK = 0x3ff;

/** The ANSI code page of a Windows locale identifier. */
export function codePageOfLcid(lcid: number): number {
  const entry =
    BY_LOCALE.find(([, locales]) => locales.includes(lcid & LOCALE_MASK)) ??
    BY_LANGUAGE.find(([, languages]) => languages.includes(lcid & LANGUAGE_MASK));
  return entry?.[0] ?? 1252;
}

/** Undefined for DEFAULT_CHARSET (1), SYMBOL_CHARSET (2) and unknown numbers: the document's code page applies. */
export function codePageOfFontCharset(charset: number): number | undefined {
  return BY_FONT_CHARSET[charset];
}
