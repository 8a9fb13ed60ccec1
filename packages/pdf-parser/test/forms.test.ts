// The values of a form's fields among the text of its page.
import { expect, test } from "vitest";
import { line, Pdf } from "./build-pdf.js";
import { markdownOf, read } from "./reading.js";

const PERCENT = "/AA << /F << /JS (AFPercent_Format\\(2, 0\\);) >> >>";
const appearance = (pdf, content) => `/AP << /N ${pdf.stream(content, "/Subtype /Form /BBox [0 0 100 14]")} >>`;
const showing = (pdf, text) => appearance(pdf, `BT /F 10 Tf 2 5 Td (${text}) Tj ET`);

/** The text of a page with one widget, right of the label, and the list of fields after it. */
async function filled(entriesOf, { label = "Rate:", form = "", rect = "100 689 200 703" } = {}) {
  const pdf = new Pdf();
  const entries = typeof entriesOf === "string" ? entriesOf : entriesOf(pdf);
  const widget = pdf.add(`<< /Subtype /Widget /T (field) /Rect [${rect}] ${entries} >>`);
  pdf.page(line(label), { entries: `/Annots [${widget}]` });
  pdf.catalog = `/AcroForm << /Fields [${widget}] ${form} >>`;
  const { text, warnings } = await read(pdf.bytes());
  expect(warnings).toEqual([]);
  return text.split("\n");
}

test("a value is read as the page shows it, and listed as it is stored", async () => {
  expect(await filled((pdf) => `/FT /Tx /V (0.075) ${showing(pdf, "7.50%")}`)).toEqual([
    "Rate: 7.50%",
    "- field: 0.075",
  ]);
});

test.each([
  ["no appearance", "/FT /Tx /V (two words)", "Rate: two words"],
  ["an empty appearance", (pdf) => `/FT /Tx /V (new) ${appearance(pdf, "/Tx BMC EMC")}`, "Rate: new"],
  ["a percentage without an appearance", `/FT /Tx /V (0.075) ${PERCENT}`, "Rate: 7.50%"],
  [
    "an amount without an appearance",
    '/FT /Tx /V (-1234.5) /AA << /F << /JS (AFNumber_Format\\(2, 2, 2, 0, "\\\\u20ac", false\\);) >> >>',
    "Rate: (1.234,50€)",
  ],
  ["a comb", (pdf) => `/FT /Tx /Ff 16777216 /V (123) ${showing(pdf, "1   2   3")}`, "Rate: 123"],
  ["a list", (pdf) => `/FT /Ch /V (b) /Opt [[(a) (Low)] [(b) (High)]] ${showing(pdf, "Low High")}`, "Rate: High"],
  ["a hidden field", (pdf) => `/FT /Tx /F 2 /V (7) ${showing(pdf, "7")}`, "Rate:"],
  ["a field that is only printed", "/FT /Tx /F 32 /V (7)", "Rate:"],
  ["a password", (pdf) => `/FT /Tx /Ff 8192 /V (secret) ${showing(pdf, "******")}`, "Rate:"],
])("%s", async (_name, entries, expected) => {
  expect((await filled(entries))[0]).toBe(expected);
});

test("an appearance that the form says is stale gives way to the value", async () => {
  const [first] = await filled((pdf) => `/FT /Tx /V (new) ${showing(pdf, "old")}`, { form: "/NeedAppearances true" });
  expect(first).toBe("Rate: new");
});

test.each([
  ["/AS /Yes", "☑"],
  ["/AS /Off /V /Yes", "☐"],
  ["", "☐"],
  ["/Ff 32768 /V /b /AP << /N << /b null >> >>", "◉"],
  ["/Ff 32768 /V /a /AP << /N << /b null >> >>", "◯"],
])("a button with %s is %s", async (entries, sign) => {
  expect((await filled(`/FT /Btn ${entries}`, { rect: "98 690 108 700" }))[0]).toBe(`Rate: ${sign}`);
});

test.each(["_".repeat(8), ".".repeat(16)])("a value takes the place of the blank %s", async (blank) => {
  const [first] = await filled("/FT /Tx /V (7 percent)", { label: `Rate: ${blank} a year`, rect: "97 689 144 703" });
  expect(first).toBe("Rate: 7 percent a year");
});

test("in a tagged file a value joins the element of its label", async () => {
  const pdf = new Pdf();
  const widget = pdf.add("<< /Subtype /Widget /FT /Tx /V (Ada) /Rect [104 689 200 703] >>");
  const content = `/P << /MCID 0 >> BDC ${line("Name:")} EMC /P << /MCID 1 >> BDC ${line("Sign below.", 72, 200)} EMC`;
  pdf.page(content, { entries: `/StructParents 0 /Annots [${widget}]` });
  const root = pdf.next(2);
  const kids = [0, 1].map((id) => pdf.add(`<< /S /P /P ${root} /Pg ${pdf.pages[0]} /K ${id} >>`)).join(" ");
  pdf.add(`<< /Type /StructTreeRoot /K [${kids}] /ParentTree << /Nums [0 [${kids}]] >> >>`);
  pdf.catalog = `/MarkInfo << /Marked true >> /StructTreeRoot ${root}`;
  expect((await read(pdf.bytes())).text).toMatch(/^Name: Ada\nSign below\./);
});

const SQUARE = "72 691 9.2 9.2 re S ";
test.each([
  ["an empty square before a word", SQUARE, "- ☐ Married"],
  ["a crossed square", `${SQUARE} 72 691 m 81.2 700.2 l S 72 700.2 m 81.2 691 l S `, "- ☑ Married"],
  ["a chart's key", `72 691 9.2 9.2 re f ${SQUARE}`, "Married"],
  ["a marker on a line", `${SQUARE} 60 695 m 84 695 l S `, "Married"],
  ["a square with a letter", SQUARE + line("X", 73), "X Married"],
  ["an oblong", "66 691 14 9.2 re S ", "Married"],
  ["a square far from words", "30 691 9.2 9.2 re S ", "Married"],
])("drawn with lines: %s", async (_name, drawing, expected) => {
  expect((await read(new Pdf().page(drawing + line("Married", 86)).bytes())).text).toBe(expected);
});

test("the borders of fields are not the rules of a table", async () => {
  const markdownWith = async (border) => {
    const pdf = new Pdf();
    const face = appearance(
      pdf,
      `${border} BT /F 10 Tf 2 5 Td (North) Tj 50 0 Td (South) Tj 0 -14 Td (West) Tj -50 0 Td (East) Tj ET`,
    );
    const widget = pdf.add(`<< /Subtype /Widget /FT /Tx /V (x) /Rect [110 688 210 702] ${face} >>`);
    return markdownOf(pdf.page(line("Sides:"), { entries: `/Annots [${widget}]` }).bytes());
  };
  expect(await markdownWith("0 0 45 14 re 45 0 55 14 re 0 -14 45 14 re 45 -14 55 14 re S")).toBe(
    await markdownWith(""),
  );
});
