import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { decode, judgeCharset } from "../src/charset.js";

const guessed = (text, page) => {
  const bytes = iconv.encode(text, page);
  return decode(bytes, judgeCharset(bytes).charset);
};
const tableOf = (values, rows) =>
  `ID;NAME;QTY\r\n${Array.from({ length: rows }, (_, row) => `${row};${values[row % values.length]};${row * 7}\r\n`).join("")}`;

const GOODS = [
  ["cp1251 koi8r cp866", "Крупа гречневая,Масло подсолнечное,Сахар белый,Соль пищевая,Молоко сухое,Чай чёрный"],
  ["cp1251", "Борошно житнє,Олія соняшникова,Цукор білий,Сіль кухонна,Молоко сухе"],
  ["cp1253", "Αλεύρι σίκαλης,Ελαιόλαδο παρθένο,Ζάχαρη λευκή,Αλάτι θαλασσινό,Γάλα φρέσκο,Τυρί φέτα"],
  ["cp1252 cp850", "Weizenmehl grob,Süße Brötchen,Öl für Bäcker,Gemüse,Käse gewürfelt"],
  ["cp1252", "Crème fraîche,Pâte brisée,Blé tendre,Café moulu,Gruyère râpé"],
  ["cp1250 cp852", "Mąka żytnia,Sól kamienna,Masło świeże,Jabłka,Pieczywo chrupiące,Ryż biały"],
  ["cp1250", "Žitná mouka,Čerstvé máslo,Třtinový cukr,Kuřecí stehna,Mořská sůl"],
  ["cp1254", "Buğday unu,Ayçiçek yağı,Toz şeker,Süt,Kırmızı biber"],
  ["cp1255", "קמח שיפון,שמן זית,סוכר לבן,מלח ים,חלב טרי"],
  ["cp1256", "دقيق القمح,زيت الزيتون,سكر أبيض,ملح البحر,حليب طازج"],
  ["cp874", "แป้งสาลี,น้ำมันพืช,น้ำตาลทราย,เกลือป่น,ข้าวหอม"],
  ["shiftjis", "ﾔﾏﾀﾞ ﾀﾛｳ,ｽｽﾞｷ ﾊﾅｺ,ｶ)ﾐｽﾞｸﾞﾙﾏｼｮｳｼﾞ,ﾀﾅｶ ｲﾁﾛｳ"],
  ["shiftjis", "ｺｰﾋｰ,ﾊﾟﾝ,ｷﾞｭｳﾆｭｳ,ﾁｰｽﾞ,ﾄﾏﾄ"],
  ["shiftjis eucjp", "小麦粉,食用油,砂糖,しょうゆ,牛乳パック"],
  ["gbk", "小麦面粉,食用油,白砂糖,精制盐,纯牛奶"],
  ["big5", "小麥麵粉,食用油,白砂糖,精製鹽,純牛奶"],
  ["cp949", "밀가루,식용유,백설탕,천일염,우유"],
];

test.each(GOODS.flatMap(([pages, goods]) => pages.split(" ").map((page) => [page, goods])))(
  "a table in %s is read in any case and at any length: %s",
  (page, goods) => {
    for (const cased of [goods, goods.toLowerCase(), goods.toLocaleUpperCase(page === "cp1254" ? "tr" : "el")]) {
      for (const rows of [6, 200]) {
        const text = tableOf(cased.split(","), rows);
        expect(guessed(text, page)).toBe(text);
      }
    }
  },
);

const SIGNS = ["N µg", "Nµm", "N × N", "N×N", "¥N", "£N", "N €", "N°", "N °C", "N m²", "±N", "§ N", "N½", "N\xa0kg"];

test.each([
  ...SIGNS,
  "N\xa0000",
  "Oat\xa0bran,Rye\xa0flour,Sea\xa0salt,Malt\xa0extract",
  "\xa0",
  "Bran\xa0",
  "£N µg ¥N",
])("windows-1252 with no letter but the signs of %s", (forms) => {
  for (const rows of [1, 5, 200]) {
    let number = 10;
    const text = tableOf(forms.split(","), rows).replace(/\bN(?![A-Z])|(?<=¥)N/g, () => String(number++));
    expect(guessed(text, "cp1252")).toBe(text);
  }
});

test.each([
  ["gbk", "采购订单 会议记录 合同 报价单 财务报表 工作总结 发票 简历 产品说明 项目计划 照片 测试 年度报告 客户名单"],
  ["big5", "採購訂單 會議記錄 報價單 財務報表 工作總結 產品說明 年度報告 客戶名單"],
  ["cp949", "회의록 계약서 견적서 보고서 사진 이력서 주문서 공지사항"],
  ["shiftjis", "議事録 請求書 見積書 報告書 写真 資料 お知らせ"],
])("a lone file name in %s", (page, names) => {
  const files = names.split(" ").map((name) => `${name}.txt`);
  expect(files.map((name) => guessed(name, page))).toEqual(files);
});

test("a reading that rests on how common its code page is names a rival", () => {
  expect(judgeCharset(iconv.encode("Oat\xa0bran", "cp1252"))).toEqual({ charset: "windows-1252", rival: "IBM850" });
});
