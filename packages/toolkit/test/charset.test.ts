import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import {
  charsetName,
  codePageOfFontCharset,
  codePageOfLcid,
  createDecoder,
  decode,
  guessCharset,
  judgeCharset,
} from "../src/charset.js";

const hex = (digits) => Uint8Array.from(Buffer.from(digits, "hex"));

const SAMPLES = [
  ["windows-1252", "809394", "€“”"],
  ["latin1", "80e9", "€é"],
  [1251, "cff0e8", "При"],
  [866, "8fe01a", "Пр\x1a"],
  [437, "81e1", "üß"],
  [720, "9f", "ا"],
  [932, "93fa967b7f", "日本\x7f"],
  ["ks_c_5601-1987", "8c63b0a1", "똠가"],
  ["gb2312", "d6d095328236", "中𠀀"],
  [950, "a4a4", "中"],
  [50220, "1b2442467c1b2842", "日"],
  [1200, "fffe41003dd800de", "A😀"],
  [12001, "0001f600", "😀"],
  [65000, "2b414f6b2d", "é"],
  [10000, "8e", "é"],
  [10029, "fc", "Ł"],
  [28606, "aa", "Ș"],
  [874, "a1", "ก"],
  ["cp500", "c8894f154a5a", "Hi!\n[]"],
  [1140, "c8895a409f", "Hi! €"],
  ["no such charset", "80", "€"],
];

describe("decoding", () => {
  test.each(SAMPLES)("%s, whole and byte by byte", (label, digits, text) => {
    expect(decode(hex(digits), label)).toBe(text);
    const decoder = createDecoder(label);
    expect([...hex(digits)].map((byte) => decoder.write(Uint8Array.of(byte))).join("") + decoder.end()).toBe(text);
  });

  test("every code page that has a name can be decoded", () => {
    const named = Array.from({ length: 65536 }, (_, number) => number).filter((number) => charsetName(number));
    expect(named.length).toBeGreaterThan(70);
    for (const number of named) expect(typeof decode(hex("41424344"), number)).toBe("string");
  });
});

test("labels have one spelling", () => {
  expect([" UTF8 ", '"utf-8"', "cp65001"].map(charsetName)).toEqual(["UTF-8", "UTF-8", "UTF-8"]);
  expect(["x-sjis", "MS932", "windows-31j"].map(charsetName)).toEqual(["Shift_JIS", "Shift_JIS", "Shift_JIS"]);
  expect(["", "base64", "constructor", "__proto__", "_dbcs", 0].filter(charsetName)).toEqual([]);
});

test("locales and fonts name their code page", () => {
  expect([0x0409, 0x0419, 0x0804, 0x0404, 0x081a, 0x0c1a].map(codePageOfLcid)).toEqual([
    1252, 1251, 936, 950, 1250, 1251,
  ]);
  expect([0, 1, 2, 128, 204].map(codePageOfFontCharset)).toEqual([1252, undefined, undefined, 932, 1251]);
});

describe("guessing", () => {
  const TEXTS = [
    ["It’s the miller’s “best” flour – £5 a sack.", "cp1252"],
    ["id,name\n1,Müller\n", "cp1252"],
    ["café", "cp1252"],
    ["Die Mühle dreht sich, und der Müller prüft die Größe der Säcke.", "cp1252 cp850 macroman"],
    ["Le meunier a déjà préparé la pâte près de la fenêtre, à côté du blé.", "cp1252 cp850 macroman"],
    ["Młynarz zważył mąkę i poszedł nad rzekę, gdzie świeciło słońce.", "cp1250 iso88592 cp852"],
    ["Mlynář přinesl pytel pšenice a šel se podívat, zda řeka ještě teče.", "cp1250 iso88592"],
    ["Değirmenci buğdayı öğüttü ve çuvalları dışarı taşıdı.", "cp1254"],
    ["Malūnininkas nešė kviečių maišą į malūną, ir ėmė lyti.", "cp1257"],
    ["Мельница стоит у реки, и её колесо крутится с утра до вечера.", "cp1251 koi8r cp866 iso88595"],
    ["Ο μύλος στέκεται δίπλα στο ποτάμι. Άνοιξε νωρίς το πρωί.", "cp1253 iso88597"],
    ["הטחנה עומדת ליד הנהר והגלגל שלה מסתובב כל היום", "cp1255"],
    ["تقف الطاحونة بجانب النهر وتدور عجلتها طوال اليوم", "cp1256"],
    ["โรงสีตั้งอยู่ริมแม่น้ำและกังหันหมุนทั้งวัน", "cp874"],
    ["水車小屋は川のそばにあり、一日中回っています。\n", "shiftjis eucjp utf16le utf16be"],
    ["磨坊在河边，水车从早到晚不停地转动。\n", "gbk utf16le utf32be"],
    ["磨坊在河邊，水車從早到晚不停地轉動。", "big5"],
    ["방앗간은 강가에 있고 물레방아는 하루 종일 돌아갑니다.", "cp949 utf16be"],
    ["Мельница у реки", "utf8 utf16le utf16be utf32le"],
  ];
  test.each(TEXTS.flatMap(([text, labels]) => labels.split(" ").map((label) => [label, text])))(
    "%s: %s",
    (label, text) => {
      const bytes = iconv.encode(text, label);
      expect(decode(bytes, guessCharset(bytes))).toBe(text);
    },
  );

  test("a declaration counts unless the bytes contradict it", () => {
    expect(judgeCharset(hex("e9e8"), "koi8-r").charset).toBe("KOI8-R");
    expect(judgeCharset(Buffer.from("Mühle"), "latin1").charset).toBe("UTF-8");
    expect(judgeCharset(Buffer.from("Mühle", "latin1"), "utf-8").charset).toBe("windows-1252");
    expect(judgeCharset(Buffer.from("<a>b</a>"), "utf-16").charset).toBe("UTF-8");
  });

  test("UTF-8 that is cut inside a character, or has one wrong byte, is still UTF-8", () => {
    expect(guessCharset(Buffer.from("é日").subarray(0, 4))).toBe("UTF-8");
    expect(guessCharset(Buffer.concat([Buffer.from("Мельница"), hex("ff20")]))).toBe("UTF-8");
  });

  test("a close call names the other charset", () => {
    expect(judgeCharset(iconv.encode("zvučni", "cp1250")).rival).toBeDefined();
    expect(judgeCharset(iconv.encode(TEXTS[3][0], "cp1252"))).toEqual({ charset: "windows-1252" });
  });
});
