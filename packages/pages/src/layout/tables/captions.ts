// The text above and under a table that is no part of it.

const CAPTION =
  /^(?:(?:tab(?:le|elle|leau|la|ella|ela|el)?|exhibit|fig(?:ure|ura)?|chart|cuadro|schedule|example|listing|таблица)\.? ?(?:[A-Z]{0,3}[-–. ]?\d|[IVX]+\b)|\[?[表표图図] ?\d)/iu;
const NOTE = /^(?:(?:notes?|sources?|abbreviations?|quelle|fuente|注) ?(?:[:：.]|$)|[*†‡] ?\p{L})/iu;

export function isCaption(text: string): boolean {
  return CAPTION.test(text);
}

export function isNote(text: string): boolean {
  return NOTE.test(text);
}
