import { isBlankText, type TreeSink, textEvent } from "../tree-events.js";

const RUBY_PARTS = new Set(["ruby", "rb", "rt", "rtc", "rp"]);
const MAX_READING_LENGTH = 1000;
/** Hiragana that end a word written in kanji, as in 止まった. A run that starts with a particle is the next word. */
const WORD_ENDING = /^(?![のがはをにへともでやかだ])[ぁ-ゖ]+/;
const KANA_AT_END = /[ぁ-ヿ]$/;
const LATIN_AT_END = /\p{sc=Latin}\p{M}*$/u;

/** The readings of ruby come in brackets after the whole word, as from Word files, so that the word can be found. */
export function withRubyAfterWords(next: TreeSink): TreeSink {
  let rubies = 0;
  /** The part that was opened last. Their end tags may be left out. */
  let part = "";
  let reading = "";
  const writeReading = (): void => {
    if (reading.trim()) next(textEvent(` (${reading.trim()})`));
    reading = "";
  };
  return (event) => {
    const { kind, name, text } = event;
    if ((kind === "open" || kind === "close") && (rubies > 0 ? RUBY_PARTS.has(name) : name === "ruby")) {
      if (name === "ruby") rubies += kind === "open" ? 1 : -1;
      part = kind === "open" ? name : "";
      // Pinyin has a space between syllables.
      if (part === "rt" && LATIN_AT_END.test(reading.slice(-2))) reading += " ";
    } else if (rubies > 0) {
      if (kind !== "text") next(event);
      else if (part === "rt" || part === "rtc") reading += text;
      else if (part !== "rp" && !(isBlankText(event) && text.includes("\n"))) next(event);
      if (reading.length > MAX_READING_LENGTH) writeReading();
    } else if (reading) {
      const ending = (KANA_AT_END.test(reading) && WORD_ENDING.exec(text)?.[0]) || "";
      if (ending) next(textEvent(ending));
      reading += ending;
      writeReading();
      next(ending ? textEvent(text.slice(ending.length)) : event);
    } else next(event);
  };
}
