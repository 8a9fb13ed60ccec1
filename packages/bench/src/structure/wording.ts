// When two readers' texts count as the same. Only letters and digits are compared: structure is scored here, not spacing.

const NUMBER = String.raw`(?:\p{Nd}+|[IVXLC]+|[ivx]+|\p{L})(?:[.-]\p{Nd}+)*`;
const NUMBERING = new RegExp(String.raw`^\s*(?:\(?${NUMBER}[.):]*\s|\d+(?:\.\d+)*\.?|第\s*\S{1,3}\s*[章节節部])`, "u");
const NAMED_NUMBERING = new RegExp(String.raw`^\s*\p{L}+\s+${NUMBER}[.:]?\s`, "u");
const MARKER = /^\s*(?:\(?(?:\d+(?:\.\d+)*|[ivx]+|[IVX]+|\p{L})[.)]|\[\d+\]|o\s|[•◦▪■●○·*–\-\p{Co}\p{So}])/u;

/** Accents go too, since TeX draws them as glyphs of their own, which readers put together differently. */
export function lettersOf(text: string): string {
  return text
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]|[ˆˇ]/gu, "");
}

/** A title as it is, without a numbering such as "3.1", and without one such as "Chapter 3". */
export function formsOfTitle(title: string): string[] {
  return [title, title.replace(NUMBERING, ""), title.replace(NAMED_NUMBERING, "")].map(lettersOf).filter(Boolean);
}

export function isSameTitle(a: string, b: string): boolean {
  const forms = formsOfTitle(a);
  return formsOfTitle(b).some((form) => forms.includes(form));
}

export const hasMarker = (text: string): boolean => MARKER.test(text);

/** Enough letters to tell a block from the others on its page. */
export const OPENING_LETTERS = 24;
/** A shorter text is too likely to occur by chance, so it must match whole. */
export const DISTINCTIVE_LETTERS = 10;

export const openingOf = (text: string): string => lettersOf(text.replace(MARKER, "")).slice(0, OPENING_LETTERS);

/** Whether two blocks start at the same place, wherever each ends. */
export function startAlike(a: string, b: string): boolean {
  const [first, second] = [openingOf(a), openingOf(b)];
  if (Math.min(first.length, second.length) < DISTINCTIVE_LETTERS) return first === second;
  return first.startsWith(second) || second.startsWith(first);
}
