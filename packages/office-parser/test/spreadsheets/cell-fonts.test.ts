import { expect, test } from "vitest";
import { buildOle2 } from "../../../toolkit/test/support/build-ole2.js";
import { join, u8, u16, u32 } from "../../../toolkit/test/support/little-endian.js";
import { numberFormat } from "../../src/spreadsheet/number-format.js";
import { bof, double, EOF, record, wide, workbookStream } from "./build-biff.js";
import { MAIN, part, worksheet, xlsx } from "./build-xlsx.js";
import { bodyOf, read, textOf } from "./read.js";

test("an inline string's runs have their own fonts, or else that of the cell", async () => {
  const styles = part(
    "styleSheet",
    `<numFmts><numFmt numFmtId="164" formatCode='"ü";;"û"'/></numFmts><fonts><font/><font><strike/></font><font><name val="Wingdings"/></font></fonts>
    <cellXfs><xf/><xf fontId="1"/><xf fontId="2"/><xf fontId="2" numFmtId="164"/></cellXfs>`,
  );
  const runs = '<r><t>4_x0030_</t></r><r><rPr><strike val="0"/></rPr><t>35</t></r>';
  const cells = `<c s="1" t="inlineStr"><is>${runs}</is></c><c s="2"><v>12</v></c><c s="3"><v>0</v></c>`;
  expect(await bodyOf(xlsx(worksheet(`<row>${cells}</row>`), { parts: { "xl/styles.xml": styles } }))).toContain(
    "<td><s>40</s>35</td><td>12</td><td>✗</td>",
  );
});

test("an XML spreadsheet has fonts in its styles, and HTML in its rich text", async () => {
  const rich =
    '<ss:Data ss:Type="String" xmlns="http://www.w3.org/TR/REC-html40">10<Sup>6</Sup> <Font Face="Symbol">m</Font></ss:Data>';
  const namespace = '"urn:schemas-microsoft-com:office:spreadsheet"';
  const workbook = `<?xml version="1.0"?><?mso-application progid="Excel.Sheet"?><Workbook xmlns=${namespace} xmlns:ss=${namespace}>
    <Styles><Style ss:ID="a"><Font ss:StrikeThrough="1"/></Style></Styles><Worksheet><Table><Row>
    <Cell>${rich}</Cell><Cell ss:StyleID="a"><Data ss:Type="Number">4</Data></Cell></Row></Table></Worksheet></Workbook>`;
  expect(await bodyOf(Buffer.from(workbook))).toContain("<td>10<sup>6</sup> μ</td><td><s>4</s></td>");
});

test("xlsb has raised text", async () => {
  const binary = (type, ...data) =>
    join(type < 0x80 ? u8(type) : u8((type & 0x7f) | 0x80, type >> 7), u8(join(data).length), data);
  const string = (text) => join(u32(text.length), wide(text));
  const font = (script) => binary(43, u16(200, 0, 400, script), Buffer.alloc(13), string("Arial"));
  const parts = {
    "xl/workbook.bin": binary(156, u32(0, 1), string("s1"), string("S1")),
    "xl/styles.bin": join(font(0), font(1)),
    "xl/sharedStrings.bin": binary(19, u8(1), string("106"), u32(1), u16(2, 1)),
  };
  expect(await bodyOf(xlsx([binary(7, u32(0, 0, 0))], { form: "bin", parts }))).toContain("10<sup>6</sup>");
});

test("Excel 5 has raised text", async () => {
  const font = (script) => record(0x31, u16(200, 0, 0, 400, script, 0, 0), u8(5), "Arial");
  const cell = record(0xd6, u16(0, 0, 0, 3), "106", u8(1, 2, 5));
  const Book = workbookStream([0, 0, 0, 0, 1].map(font), [[cell]], 0x500);
  expect(await bodyOf(buildOle2({ Book }))).toContain("10<sup>6</sup>");
});

test.each([
  ["#,##0.00\\ [$€-407]", 1234.5, "1,234.50 €"],
  ["[$-40C]#,##0.0", 1234.5, "1,234.5"],
  ['[$-411]ggge"年"m"月"d"日"(aaa)', 43585, "平成31年4月30日(火)"],
  ["[$-411]gee\\.mm\\.dd", 43586, "R01.05.01"],
  ['[$-ja-JP-x-gannen]ggge"年"', 43586, "令和元年"],
  ["[$-404]e/m/d", 45355, "113/3/4"],
  ["[$-1070000]d/mm/yy", 45355, "4/03/67"],
  ["[$-th-TH,107]d/m/yyyy", 45355, "4/3/2567"],
  ["[$-804]aaaa", 45355, "星期一"],
  ['上午/下午h"时"mm"分"', 0.6, "下午2时24分"],
  ['[$-804]上午/下午hh"时"', 0.25, "上午06时"],
  ["[$-411]0.0E+00", 1500, "1.5E+03"],
])("%s", (pattern, value, text) => {
  expect(numberFormat(pattern, false).number(value)).toBe(text);
});

test("a preview of Excel 2007 is read, and a sheet in an unknown namespace warns", async () => {
  const inNamespace = (namespace) => {
    const moved = (xml) => xml.replace(MAIN, namespace);
    const parts = { "xl/sharedStrings.xml": moved(part("sst", "<sstItem><t>Rye</t></sstItem>")) };
    return xlsx(moved(worksheet('<row><c t="s"><v>0</v></c></row>')), { parts });
  };
  expect(await textOf(inNamespace("http://schemas.microsoft.com/office/excel/2006/2"))).toBe("S1\nRye\n");
  expect((await read(inNamespace("urn:other"))).warnings).toMatchObject([{ code: "UNSUPPORTED" }]);
});

test("a chart of Graph 5 is in a stream named Book", async () => {
  const cells = [record(4, u16(1, 0), u8(0), u16(0), u8(3), "Rye"), record(3, u16(1, 1), u8(0), u16(0), double(4))];
  const Book = join(bof(5, 0x500), EOF, bof(0x8000, 0x500), cells, EOF);
  expect(await textOf(buildOle2({ "\x01CompObj": "MSGraph.Chart.5", Book }))).toBe("Rye\t4\n");
});

test("a bubble chart in xls has its sizes", async () => {
  const cache = (kind, value) => join(record(0x1065, u16(kind)), record(0x203, u16(0, 0, 0), double(value)));
  const chart = join(bof(0x20), record(0x1003), cache(2, 1), cache(1, 2), cache(3, 7), EOF);
  expect(await textOf(buildOle2({ Workbook: workbookStream([], [[chart]]) }))).toMatch(/\t2\nSize\t7\n$/);
});
