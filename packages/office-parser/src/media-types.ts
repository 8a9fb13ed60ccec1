import type { MediaTypeDefinition } from "@quern/core";

export const OLE2 = "application/x-tika-msoffice";
export const OOXML = "application/x-tika-ooxml";
export const OPEN_DOCUMENT = "application/vnd.oasis.opendocument.";
const OPEN_XML = "application/vnd.openxmlformats-officedocument.";
const ZIP = "application/zip";

/** Each key is a list of extensions, the usual one first. */
function family(parent: string, types: Readonly<Record<string, string>>): MediaTypeDefinition[] {
  return Object.entries(types).map(([extensions, type]) => ({ type, parent, extensions: extensions.split(" ") }));
}

export const DOCX_TYPES = family(OOXML, {
  docx: `${OPEN_XML}wordprocessingml.document`,
  dotx: `${OPEN_XML}wordprocessingml.template`,
  docm: "application/vnd.ms-word.document.macroenabled.12",
  dotm: "application/vnd.ms-word.template.macroenabled.12",
});

/** What is read as running text: documents, drawings, charts and formulas. */
export const ODT_TYPES = [
  ...family(ZIP, {
    odt: `${OPEN_DOCUMENT}text`,
    ott: `${OPEN_DOCUMENT}text-template`,
    odm: `${OPEN_DOCUMENT}text-master`,
    otm: `${OPEN_DOCUMENT}text-master-template`,
    oth: `${OPEN_DOCUMENT}text-web`,
    odg: `${OPEN_DOCUMENT}graphics`,
    otg: `${OPEN_DOCUMENT}graphics-template`,
    odc: `${OPEN_DOCUMENT}chart`,
    otc: `${OPEN_DOCUMENT}chart-template`,
    odf: `${OPEN_DOCUMENT}formula`,
    odft: `${OPEN_DOCUMENT}formula-template`,
    sxw: "application/vnd.sun.xml.writer",
    stw: "application/vnd.sun.xml.writer.template",
    sxg: "application/vnd.sun.xml.writer.global",
    sxd: "application/vnd.sun.xml.draw",
    std: "application/vnd.sun.xml.draw.template",
    sxm: "application/vnd.sun.xml.math",
  }),
  ...family("application/xml", { fodt: `${OPEN_DOCUMENT}flat.text`, fodg: `${OPEN_DOCUMENT}flat.graphics` }),
];

export const EPUB_TYPES = family(ZIP, { epub: "application/epub+zip", ibooks: "application/x-ibooks+zip" });

/** A BIFF file before version 5 starts with its BOF record: the record's id and size, a version, and the kind of sheet. */
const biff = (type: string, record: string): MediaTypeDefinition => ({
  type: `application/vnd.ms-excel.${type}`,
  signatures: ["\0\0", "\x02\0", "\x03\0", "\x04\0", "\x07\0"].flatMap((version) =>
    (type.startsWith("sheet") ? ["\x10\0", "\x20\0", "\x40\0"] : ["\0\x01"]).map((kind) => ({
      bytes: record + version + kind,
    })),
  ),
});

export const OFFICE_TYPES: readonly MediaTypeDefinition[] = [
  { type: OOXML, parent: ZIP },
  ...DOCX_TYPES,
  ...ODT_TYPES,
  ...EPUB_TYPES,
  ...family(OOXML, {
    xlsx: `${OPEN_XML}spreadsheetml.sheet`,
    xltx: `${OPEN_XML}spreadsheetml.template`,
    xlsm: "application/vnd.ms-excel.sheet.macroenabled.12",
    xltm: "application/vnd.ms-excel.template.macroenabled.12",
    xlam: "application/vnd.ms-excel.addin.macroenabled.12",
    xlsb: "application/vnd.ms-excel.sheet.binary.macroenabled.12",
    pptx: `${OPEN_XML}presentationml.presentation`,
    potx: `${OPEN_XML}presentationml.template`,
    ppsx: `${OPEN_XML}presentationml.slideshow`,
    sldx: `${OPEN_XML}presentationml.slide`,
    pptm: "application/vnd.ms-powerpoint.presentation.macroenabled.12",
    potm: "application/vnd.ms-powerpoint.template.macroenabled.12",
    ppsm: "application/vnd.ms-powerpoint.slideshow.macroenabled.12",
    ppam: "application/vnd.ms-powerpoint.addin.macroenabled.12",
    sldm: "application/vnd.ms-powerpoint.slide.macroenabled.12",
    thmx: "application/vnd.ms-officetheme",
    vsdx: "application/vnd.ms-visio.drawing",
    vssx: "application/vnd.ms-visio.stencil",
    vstx: "application/vnd.ms-visio.template",
    vsdm: "application/vnd.ms-visio.drawing.macroenabled.12",
    vssm: "application/vnd.ms-visio.stencil.macroenabled.12",
    vstm: "application/vnd.ms-visio.template.macroenabled.12",
    "xps oxps": "application/vnd.ms-xpsdocument",
    dwfx: "model/vnd.dwfx+xps",
  }),
  ...family(OLE2, {
    "doc dot": "application/msword",
    "xls xlt xla xlm xlc xlw": "application/vnd.ms-excel",
    "ppt pps pot ppa": "application/vnd.ms-powerpoint",
    "vsd vss vst vsw": "application/vnd.visio",
    "mpp mpt": "application/vnd.ms-project",
    pub: "application/x-mspublisher",
    "wps wdb": "application/vnd.ms-works",
    xlr: "application/x-tika-msworks-spreadsheet",
    sdw: "application/vnd.stardivision.writer",
    sdc: "application/vnd.stardivision.calc",
    sda: "application/vnd.stardivision.draw",
    sdd: "application/vnd.stardivision.impress",
    "qpw wb3": "application/x-quattro-pro",
    hwp: "application/x-hwp-v5",
    msi: "application/x-ms-installer",
    "sldprt sldasm slddrw": "application/sldworks",
  }),
  ...["x-tika-ooxml-protected", "x-tika-ole-drm-encrypted", "vnd.ms-graph", "vnd.ms-equation"].map((name) => ({
    type: `application/${name}`,
    parent: OLE2,
  })),
  ...family(ZIP, {
    ods: `${OPEN_DOCUMENT}spreadsheet`,
    ots: `${OPEN_DOCUMENT}spreadsheet-template`,
    odp: `${OPEN_DOCUMENT}presentation`,
    otp: `${OPEN_DOCUMENT}presentation-template`,
    odb: `${OPEN_DOCUMENT}base`,
    sxc: "application/vnd.sun.xml.calc",
    stc: "application/vnd.sun.xml.calc.template",
    sxi: "application/vnd.sun.xml.impress",
    sti: "application/vnd.sun.xml.impress.template",
    oxt: "application/vnd.openofficeorg.extension",
    idml: "application/vnd.adobe.indesign-idml-package",
  }),
  ...family("application/xml", { fods: `${OPEN_DOCUMENT}flat.spreadsheet`, fodp: `${OPEN_DOCUMENT}flat.presentation` }),
  ...["wordml", "word2006ml", "spreadsheetml"].map((name) => ({
    type: `application/vnd.ms-${name}`,
    parent: "application/xml",
  })),
  { type: "application/msword", aliases: ["application/vnd.ms-word"] },
  {
    type: "application/vnd.ms-excel",
    aliases: ["application/msexcel"],
    // Some web applications write the records without the compound file around them.
    signatures: ["\x06", "\x08", "\x10"].map((size) => ({ bytes: `\x09\x08${size}\0` })),
  },
  { type: "application/vnd.ms-powerpoint", aliases: ["application/mspowerpoint"] },
  { type: "application/msword2", signatures: [{ bytes: "\xdb\xa5\x2d\0" }, { bytes: "\x9b\xa5\x21\0" }] },
  {
    type: "application/rtf",
    aliases: ["text/rtf"],
    extensions: ["rtf"],
    signatures: [{ bytes: "{\\rtf" }],
  },
  biff("sheet.2", "\x09\0\x04\0"),
  biff("sheet.3", "\x09\x02\x06\0"),
  biff("workspace.3", "\x09\x02\x06\0"),
  biff("sheet.4", "\x09\x04\x06\0"),
  biff("workspace.4", "\x09\x04\x06\0"),
];
