import { describe, expect, test } from "vitest";
import { fillForm, readFields } from "../src/index.js";
import { everythingIn } from "./book.js";
import { collected, edited, objectsOf, Pdf, read, refusalOf, utf16, wordsOf } from "./editing.js";
import { form, VALUES } from "./form.js";

const FORM = form().bytes();
const fill = (values, options, source = FORM) => collected((output) => fillForm(source, values, output, options));
const valuesIn = async (bytes) =>
  Object.fromEntries((await readFields(bytes)).fields.map(({ name, value }) => [name, value]));
/** The words that the page's own content draws inside a field's box. */
async function drawnIn(bytes, name) {
  const [left, top, right, bottom] = (await readFields(FORM)).fields.find((field) => field.name === name).box;
  return (await wordsOf(bytes)).filter(
    ({ box }) => box[0] >= left && box[1] >= top - 1 && box[2] <= right && box[3] <= bottom + 1,
  );
}

test("each field is listed with its name, label, type, choices, value, page and box", async () => {
  const { fields } = await readFields(FORM);
  expect(fields[0]).toEqual({
    name: "name",
    label: "Your name",
    type: "text",
    value: "",
    page: 1,
    box: [150, 40, 400, 60],
    required: true,
  });
  expect(fields.slice(2)).toMatchObject([
    { name: "address.street", value: "Old Lane" },
    { name: "notes", multiline: true },
    { name: "code", maxLength: 6 },
    { name: "amount" },
    { name: "sideways" },
    { name: "agree", type: "checkbox", value: false },
    { name: "size", type: "radio", choices: ["Small", "Large"], value: null },
    { name: "country", type: "dropdown", choices: ["AT", "CH"], choiceLabels: ["Austria", "Switzerland"] },
    { name: "grains", type: "list", value: [] },
    { name: "signature", type: "signature", value: false },
  ]);
});

test("widgets that the form does not list are fields too", async () => {
  const unlisted = edited(FORM, /\/Fields \[[^\]]*\]/, (list) => "/Fields []".padEnd(list.length));
  expect(await valuesIn(unlisted)).toEqual(await valuesIn(FORM));
});

describe("filling", () => {
  test("stores every kind of value, and leaves no old one", async () => {
    const { bytes, codes } = await fill(VALUES);
    expect([await valuesIn(bytes), codes]).toEqual([{ ...VALUES, signature: false }, []]);
    expect(await everythingIn(bytes)).not.toContain("Old Lane");
    const [page] = (await objectsOf(bytes)).pages;
    expect(page.dicts("Annots").flatMap((widget) => widget.name("AS") ?? [])).toEqual(["Yes", "Off", "Large"]);
    const cleared = await fill({ name: null, agree: false, size: "Off", country: "", grains: [] }, {}, bytes);
    expect(await valuesIn(cleared.bytes)).toMatchObject({
      name: "",
      agree: false,
      size: null,
      country: null,
      grains: [],
      code: "AB123",
    });
  });

  test("takes a number, a choice's label, and words for true", async () => {
    const { bytes } = await fill({ amount: 12.5, country: "Austria", agree: "TRUE", grains: "Oats" });
    expect(await valuesIn(bytes)).toMatchObject({ amount: "12.5", country: "AT", agree: true, grains: ["Oats"] });
  });

  const EXPECTED = { name: "Zoë", "address.city": "Łódź", agree: true, grains: ["Rye", "Oats"] };
  const JSON_TEXT = JSON.stringify(EXPECTED);
  test.each([
    ["JSON", Buffer.from(JSON_TEXT)],
    ["JSON in UTF-16", Buffer.from(`\ufeff${JSON_TEXT}\r\n`, "utf16le")],
    ["JSON with a byte order mark", Buffer.from(`\ufeff${JSON_TEXT}`)],
    [
      "a list of fields",
      Buffer.from(JSON.stringify(Object.entries(EXPECTED).map(([name, value]) => ({ name, value })))),
    ],
    [
      "FDF",
      Buffer.from(
        `%FDF-1.2\n1 0 obj << /FDF << /Fields [<< /T (name) /V (Zo\\353) >> << /T (agree) /V /Yes >>
        << /T (address) /Kids [<< /T (city) /V ${utf16("Łódź")} >> << /T (street) >>] >> << /T (grains) /V [(Rye) (Oats)] >>
        ] >> >> endobj\ntrailer << /Root 1 0 R >>\n%%EOF`,
      ),
    ],
    [
      "XFDF",
      Buffer.from(`<?xml version="1.0"?><xfdf xmlns="http://ns.adobe.com/xfdf/"><fields><field name="name"><value>Zoë</value></field>
        <field name="address"><field name="city"><value-richtext><body><p>Łó<b>dź</b></p></body></value-richtext></field></field>
        <field name="agree"><value>Yes</value></field><field name="grains"><value>Rye</value><value>Oats</value></field></fields></xfdf>`),
    ],
  ])("reads %s", async (_, data) => {
    expect(await valuesIn((await fill(data)).bytes)).toMatchObject({ ...EXPECTED, "address.street": "Old Lane" });
  });

  test.each([
    [{ City: "s3cret" }, 'no field "City"; did you mean "address.city"?'],
    [{ code: "s3cret!" }, "at most 6 characters, and the value has 7"],
    [{ name: "s3cret\nmore" }, "has one line"],
    [{ name: true }, "takes text"],
    [{ name: { first: "s3cret" } }, "takes text"],
    [{ size: "s3cret" }, 'takes one of "Small", "Large"'],
    [{ size: true }, 'takes one of "Small", "Large"'],
    [{ agree: "s3cret" }, "takes true or false"],
    [{ country: ["AT", "CH"] }, "takes only one value"],
    [{ signature: "s3cret" }, "is for a signature"],
    [{ amount: "s3cret".repeat(30) }, "too small for the value"],
    [{ name: "水" }, 'cannot show "水" (U+6C34): its font and the standard fonts lack it; name a font file'],
    [Buffer.from('{\n"name": "s3cret",\n}'), "not valid JSON; look at line 3"],
    [Buffer.from("name,s3cret"), "not JSON, FDF or XFDF"],
    [Buffer.from("<data>s3cret</data>"), "not XFDF"],
  ])("refuses %j, and writes nothing", async (values, reason) => {
    const refusal = await refusalOf((output) => fillForm(FORM, values, output));
    expect([refusal.includes(reason), refusal.includes("s3cret")], refusal).toEqual([true, false]);
  });

  test("refuses a font file that is none", async () => {
    expect(await refusalOf((output) => fillForm(FORM, {}, output, { font: FORM }))).toMatch(
      /^CONFIG: the font file cannot be used/,
    );
  });

  test("a value that can be scrolled to is a warning, unless the form is flattened", async () => {
    const values = { notes: "word ".repeat(900) };
    expect((await fill(values)).codes).toEqual(["CLIPPED"]);
    await expect(fill(values, { flatten: true })).rejects.toThrow("too small for the value");
  });

  test("a size of type beyond all numbers is cut to the field", async () => {
    const pdf = form();
    pdf.objects = pdf.objects.map((body) => body.replace("/T (notes)", `/T (notes) /DA (/Helv ${"9".repeat(400)} Tf)`));
    expect((await fill({ notes: "" }, {}, pdf.bytes())).codes).toEqual([]);
  });

  test("a subset of a font is not trusted with new text", async () => {
    const pdf = form();
    const descriptor = `/FontDescriptor << /FontFile2 ${pdf.stream("")} >> /FirstChar 65 /Widths [600]`;
    pdf.objects = pdf.objects.map((body) =>
      body.replace("/BaseFont /Times-Roman", `/BaseFont /ABCDEF+Courier ${descriptor}`),
    );
    const { bytes } = await fill({ amount: "A" }, { flatten: true }, pdf.bytes());
    expect(await everythingIn(bytes)).toMatch(/\/Quern0 12 Tf <41> Tj/);
  });

  test("a form that left the drawing to viewers gets all its fields drawn", async () => {
    const { catalog, pages } = await objectsOf(
      (await fill({ name: "Ann" }, {}, form("/NeedAppearances true").bytes())).bytes,
    );
    expect([catalog.dict("AcroForm").has("NeedAppearances"), pages[0].dicts("Annots")[2].has("AP")]).toEqual([
      false,
      true,
    ]);
  });

  test("a static XFA form loses its XML, and a dynamic one is refused", async () => {
    const pdf = form("/XFA [(datasets) 3 0 R]");
    const { bytes, codes } = await fill({ name: "Ann" }, {}, pdf.bytes());
    expect([codes, (await objectsOf(bytes)).catalog.dict("AcroForm").has("XFA")]).toEqual([["XFA"], false]);
    pdf.catalog += " /NeedsRendering true";
    expect(await refusalOf((output) => fillForm(pdf.bytes(), {}, output))).toMatch(
      /^UNSUPPORTED: it is a dynamic XFA form/,
    );
  });

  test("a file without a form says so", async () => {
    await expect(fill({ name: "Ann" }, {}, new Pdf().page("").bytes())).rejects.toThrow("it has no form fields");
  });
});

describe("flattening", () => {
  test("draws each value inside its box, and leaves only the signature field", async () => {
    const { bytes } = await fill(VALUES, { flatten: true });
    expect(await valuesIn(bytes)).toEqual({ signature: false });
    const textIn = async (name) =>
      (await drawnIn(bytes, name))
        .map(({ text }) => text)
        .join(" ")
        .replace("&apos;", "'");
    for (const name of ["name", "address.city", "address.street", "amount", "sideways"])
      expect(await textIn(name)).toBe(VALUES[name]);
    expect(await textIn("notes")).toBe(VALUES.notes.replace("\n", " "));
    expect([await textIn("code"), await textIn("country")]).toEqual(["A B 1 2 3", "Switzerland"]);
    const [amount] = await drawnIn(bytes, "amount");
    expect([amount.font, amount.size, Math.round(amount.box[2])]).toEqual(["Times-Roman", 12, 267]);
  });

  test("draws values that had no appearance, but no hidden field, whatever state the page ends in", async () => {
    const pdf = form();
    pdf.objects = pdf.objects.map((body) => (body.includes("/T (name)") ? body.replace("/F 4", "/F 2") : body));
    const shifting = pdf.stream("1 0 0 1 0 -90 cm q q");
    pdf.objects = pdf.objects.map((body) => body.replace(/\/Contents (\d+ 0 R)/, `/Contents [$1 ${shifting}]`));
    const { bytes } = await fill({ name: "Hidden" }, { flatten: true }, pdf.bytes());
    expect((await drawnIn(bytes, "address.street")).map(({ text }) => text)).toEqual(["Old", "Lane"]);
    expect((await read(bytes)).text).not.toContain("Hidden");
  });
});
