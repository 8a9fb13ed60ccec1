import { decode, judgeCharset } from "@quern/toolkit/charset";
import iconv from "iconv-lite";
import type { Suite } from "../benchmark.js";
import { messagesIn } from "../gettext.js";

/** Locales, and the code pages that their text is saved in. The first is the usual one. */
const CODE_PAGES: Readonly<Record<string, string>> = {
  "de fr es pt_BR it sv da fi": "cp1252 cp850 macroman",
  "pl cs sk hu hr": "cp1250 iso88592 cp852",
  tr: "cp1254",
  "lt lv et": "cp1257",
  "ru bg": "cp1251 koi8r cp866 iso88595",
  "uk sr": "cp1251",
  el: "cp1253 iso88597 cp737",
  he: "cp1255",
  ar: "cp1256",
  th: "cp874",
  ja: "shiftjis eucjp",
  zh_CN: "gbk",
  zh_TW: "big5",
  ko: "cp949",
};
const LENGTHS = [8, 40, 400];
const SAMPLES = 12;

interface Tally {
  all: number;
  right: number;
  silentlyWrong: number;
}

/** Samples of real text in each script, case and length, saved in each code page and guessed again. */
export const run: Suite = async function* () {
  const tallies = new Map<string, Tally>();
  for (const [locales, pages] of Object.entries(CODE_PAGES)) {
    for (const locale of locales.split(" ")) {
      const messages = messagesIn(locale).filter((message) => /^[^\0\n%]*[^\0-\x7f][^\0\n%]*$/.test(message));
      for (const [rank, page] of pages.split(" ").entries()) {
        for (const [length, text] of samplesOf(messages)) {
          const bytes = iconv.encode(text, page);
          if (iconv.decode(bytes, page) !== text || bytes.length === 0 || !/[^\0-\x7f]/.test(text)) continue;
          const { charset, rival } = judgeCharset(bytes);
          const isRight = decode(bytes, charset) === text;
          const group = `${length} characters in ${rank === 0 ? "a language's usual" : "a rarer"} code page`;
          const tally = tallies.get(group) ?? { all: 0, right: 0, silentlyWrong: 0 };
          tallies.set(group, tally);
          tally.all++;
          if (isRight) tally.right++;
          else if (!rival) tally.silentlyWrong++;
        }
      }
    }
  }
  for (const [group, { all, right, silentlyWrong }] of tallies) {
    yield {
      what: `Charset guessed rightly: ${group}, as written and in capitals`,
      value: (100 * right) / all,
      unit: "%",
      detail: `${all} samples; ${silentlyWrong} wrong with no warning`,
    };
  }
};

function* samplesOf(messages: readonly string[]): Generator<[length: number, text: string]> {
  for (const length of LENGTHS) {
    for (let sample = 0; sample < SAMPLES; sample++) {
      const first = Math.floor((messages.length * sample) / SAMPLES) + length;
      const text = messages
        .slice(first, first + length)
        .join("\n")
        .slice(0, length);
      // Greek in capitals has no accents.
      for (const form of new Set([text, text.toLocaleUpperCase("el")])) yield [length, form];
    }
  }
}
