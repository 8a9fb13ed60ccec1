// Writes a docx of headings, prose, lists, tables and links, marked up in Word's own manner: node make-large.js FILE PAGES
import { writeFileSync } from "node:fs";
import { buildZip } from "../../packages/toolkit/test/support/build-zip.js";

const [file, pageCount] = [process.argv[2], Number(process.argv[3])];
const OFFICE = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
const PACKAGE = "http://schemas.openxmlformats.org/package/2006";
const NAMESPACES = `xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main" xmlns:r="${OFFICE}" \
xmlns:w14="http://schemas.microsoft.com/office/word/2010/wordml"`;
const WORDS =
  `the of and a to in is that for it as with wheel stone grain flour water miller sack hopper sieve bran harvest
  weight moisture spindle furrow current season measure café straße between through against quality deliver`.split(
    /\s+/,
  );
const FONT = '<w:rFonts w:ascii="Calibri" w:hAnsi="Calibri" w:cs="Calibri"/>';
const SIZE = '<w:sz w:val="22"/><w:szCs w:val="22"/><w:lang w:val="en-GB"/>';

let seed = 1;
function random(below) {
  seed = (Math.imul(seed, 1_103_515_245) + 12_345) >>> 0;
  return Math.floor((seed / 2 ** 32) * below);
}

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join("");
const id = () =>
  random(2 ** 31)
    .toString(16)
    .toUpperCase()
    .padStart(8, "0");
const words = (count) => times(count, () => `${WORDS[random(WORDS.length)]} `);
const run = (text, emphasis = "") =>
  `<w:r w:rsidRPr="${id()}"><w:rPr>${FONT}${emphasis}${SIZE}</w:rPr><w:t xml:space="preserve">${text}</w:t></w:r>`;
const paragraph = (runs, properties = "") =>
  `<w:p w14:paraId="${id()}" w:rsidR="${id()}" w:rsidRDefault="${id()}"><w:pPr>${properties}<w:spacing w:after="120"/>\
<w:rPr>${FONT}${SIZE}</w:rPr></w:pPr>${runs}</w:p>`;

const prose = () => paragraph(times(6, () => run(words(6 + random(14)), ["<w:b/>", "<w:i/>"][random(10)])));
const item = (index) =>
  paragraph(run(words(9)), `<w:numPr><w:ilvl w:val="${index % 3 === 2 ? 1 : 0}"/><w:numId w:val="1"/></w:numPr>`);
const cell = () => `<w:tc><w:tcPr><w:tcW w:w="2254" w:type="dxa"/></w:tcPr>${paragraph(run(words(2)))}</w:tc>`;
const table = () =>
  `<w:tbl><w:tblPr/><w:tblGrid>${times(4, () => '<w:gridCol w:w="2254"/>')}</w:tblGrid>\
${times(6, () => `<w:tr w:rsidR="${id()}">${times(4, cell)}</w:tr>`)}</w:tbl>`;

/** About 450 words. */
const page = (index) =>
  paragraph(run(words(4)), `<w:pStyle w:val="Heading${index % 5 === 0 ? 1 : 2}"/><w:pageBreakBefore/>`) +
  times(5, prose) +
  (index % 2 === 0 ? times(6, item) : table()) +
  paragraph(`<w:hyperlink r:id="link">${run(words(5))}</w:hyperlink>`);

const style = (level) =>
  `<w:style w:type="paragraph" w:styleId="Heading${level}"><w:name w:val="heading ${level}"/>\
<w:pPr><w:outlineLvl w:val="${level - 1}"/></w:pPr></w:style>`;
const level = (index, format) =>
  `<w:lvl w:ilvl="${index}"><w:start w:val="1"/><w:numFmt w:val="${format}"/><w:lvlText w:val="%${index + 1}."/></w:lvl>`;
const relationships = (list) => `<Relationships xmlns="${PACKAGE}/relationships">${list}</Relationships>`;
const relationship = (kind, target) => `<Relationship Id="${kind}" Type="${OFFICE}/${kind}" Target="${target}"/>`;
const override = (part, kind) =>
  `<Override PartName="/word/${part}.xml" ContentType="application/vnd.openxmlformats-officedocument.wordprocessingml.${kind}+xml"/>`;

const parts = {
  "[Content_Types].xml": `<Types xmlns="${PACKAGE}/content-types">\
<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>\
${override("document", "document.main")}${override("styles", "styles")}${override("numbering", "numbering")}</Types>`,
  "_rels/.rels": relationships(relationship("officeDocument", "word/document.xml")),
  "word/_rels/document.xml.rels": relationships(
    `${relationship("styles", "styles.xml")}${relationship("numbering", "numbering.xml")}\
<Relationship Id="link" Type="${OFFICE}/hyperlink" Target="https://example.org/" TargetMode="External"/>`,
  ),
  "word/styles.xml": `<w:styles ${NAMESPACES}>${style(1)}${style(2)}</w:styles>`,
  "word/numbering.xml": `<w:numbering ${NAMESPACES}><w:abstractNum w:abstractNumId="0">${level(0, "decimal")}\
${level(1, "lowerLetter")}</w:abstractNum><w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num></w:numbering>`,
  "word/document.xml": `<w:document ${NAMESPACES}><w:body>${times(pageCount, page)}<w:sectPr/></w:body></w:document>`,
};
writeFileSync(file, buildZip(parts));
