// A form with a field of every kind.
import { line, Pdf } from "./editing.js";

const flags = (...positions) => `/Ff ${positions.reduce((all, position) => all | (1 << (position - 1)), 0)}`;
const BOXED = "/MK << /BC [0] /BG [0.95 0.95 1] >>";

export const VALUES = {
  name: "Zoë Müller (née O'Neil) \\ €5",
  "address.city": "Łódź, Győr, Plzeň",
  "address.street": "A street whose name is far too long for the size of type that the field asks for",
  notes: "First line\nA second paragraph, which is long enough to be wrapped at least once in this box. α ≥ β ✓",
  code: "AB123",
  amount: "1,234.50",
  sideways: "Upwards",
  agree: true,
  size: "Large",
  country: "CH",
  grains: ["Rye", "Spelt"],
};

/** `entries` go into the AcroForm dictionary. */
export function form(entries = "") {
  const pdf = new Pdf();
  const [annotations, fields] = [[], []];
  let labels = "";
  let top = 40;
  const widget = (more, { height = 20, width = 250, left = 150, label = "" } = {}) => {
    if (label) labels += line(label, 72, top + 14);
    const rect = [left, 792 - top - height, left + width, 792 - top];
    top += height + 8;
    annotations.push(pdf.add(`<< /Type /Annot /Subtype /Widget /F 4 /Rect [${rect.join(" ")}] ${more} >>`));
    return annotations.at(-1);
  };
  const field = (name, more, place) => fields.push(widget(`/T (${name}) ${more}`, { label: name, ...place }));
  const parent = (more, kids) => {
    const own = pdf.next(kids.length);
    fields.push(
      pdf.add(`<< ${more} /Kids [${kids.map(([kid, place]) => widget(`/Parent ${own} ${kid}`, place)).join(" ")}] >>`),
    );
  };
  const small = { width: 14, height: 14 };
  const empty = pdf.stream("0 0 14 14 re S", "/Subtype /Form /BBox [0 0 14 14]");
  const full = pdf.stream("0 0 14 14 re S 3 3 8 8 re f", "/Subtype /Form /BBox [0 0 14 14]");
  const states = (on) => `/AS /Off /AP << /N << /${on} ${full} /Off ${empty} >> >>`;

  field("name", `/FT /Tx /TU (Your name) ${BOXED} ${flags(2)}`);
  parent("/T (address)", [
    [`/T (city) /FT /Tx /DA (/Helv 0 Tf 0 0 0.6 rg) ${BOXED}`, { label: "city" }],
    [`/T (street) /FT /Tx /V (Old Lane) /BS << /S /U >> ${BOXED}`, { label: "street" }],
  ]);
  field("notes", `/FT /Tx ${flags(13)} ${BOXED}`, { height: 60 });
  field("code", `/FT /Tx /MaxLen 6 ${flags(24, 25)} ${BOXED}`, { width: 120 });
  field("amount", `/FT /Tx /Q 2 ${flags(24)} /DA (/TiRo 12 Tf 1 0 0 rg) ${BOXED}`, { width: 120 });
  field("sideways", "/FT /Tx /MK << /R 90 /BC [0] >>", { width: 20, height: 60 });
  field("agree", `/FT /Btn ${BOXED}`, small);
  parent(`/T (size) /FT /Btn ${flags(15, 16)}`, [
    [states("Small"), { ...small, label: "small" }],
    [states("Large"), { ...small, label: "large" }],
  ]);
  field("country", `/FT /Ch ${flags(18)} /Opt [[(AT) (Austria)] [(CH) (Switzerland)]] ${BOXED}`);
  field("grains", `/FT /Ch ${flags(22)} /Opt [(Barley) (Rye) (Oats) (Spelt)] ${BOXED}`, { height: 56 });
  field("signature", "/FT /Sig /MK << /BC [0] >>", { height: 50 });

  pdf.page(labels, { entries: `/Annots [${annotations.join(" ")}]` });
  const font = (name) => pdf.add(`<< /Type /Font /Subtype /Type1 /BaseFont /${name} /Encoding /WinAnsiEncoding >>`);
  const resources = `/DR << /Font << /Helv ${font("Helvetica")} /TiRo ${font("Times-Roman")} >> >>`;
  pdf.catalog = `/AcroForm << /Fields [${fields.join(" ")}] /DA (/Helv 11 Tf 0 g) ${resources} ${entries} >>`;
  return pdf;
}
