/** Whether a UTF-16 unit belongs to Chinese or Japanese text, which has no spaces between words. Korean has. */
export function isIdeographic(unit: number): boolean {
  if (unit < 0x2e80) return false;
  return (
    (unit <= 0x9fff && (unit < 0x3130 || unit > 0x318f)) ||
    (unit >= 0xd840 && unit <= 0xd8bf) ||
    (unit >= 0xf900 && unit <= 0xfaff) ||
    (unit >= 0xff00 && unit <= 0xff9f)
  );
}

/** Whether a line of this script may end in the middle of what is written as one word: also Thai, Lao and Khmer. */
export function breaksAnywhere(unit: number): boolean {
  return isIdeographic(unit) || (unit >= 0x0e00 && unit <= 0x0eff) || (unit >= 0x1780 && unit <= 0x17ff);
}

export function isPrivateUse(text: string): boolean {
  const first = text.codePointAt(0) ?? 0;
  return (first >= 0xe000 && first <= 0xf8ff) || first >= 0xf0000;
}

export function isHangul(unit: number): boolean {
  return unit >= 0xac00 && unit <= 0xd7a3;
}
