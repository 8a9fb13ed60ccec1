import { type DocumentInput, MediaType } from "@quern/core";
import { asBuffer } from "@quern/toolkit/bytes";
import type { Ole2Storage } from "@quern/toolkit/ole2";
import { findLooseStream, readableRoot } from "../ole/loose-stream.js";

/** The first entry of the root that is found names the type. */
const BY_ENTRY = Object.entries({
  "\tDRMContent": "application/x-tika-ole-drm-encrypted",
  EncryptedPackage: "application/x-tika-ooxml-protected",
  WksSSWorkBook: "application/x-tika-msworks-spreadsheet",
  WordDocument: "application/msword",
  "PowerPoint Document": "application/vnd.ms-powerpoint",
  PP97_DUALSTORAGE: "application/vnd.ms-powerpoint",
  "__properties_version1.0": "application/vnd.ms-outlook",
  PP40: "application/vnd.ms-powerpoint",
  Workbook: "application/vnd.ms-excel",
  Book: "application/vnd.ms-excel",
  VisioDocument: "application/vnd.visio",
  Quill: "application/x-mspublisher",
  MatOST: "application/vnd.ms-works",
  SPELLING: "application/vnd.ms-works",
  "Equation Native": "application/vnd.ms-equation",
  StarWriterDocument: "application/vnd.stardivision.writer",
  StarCalcDocument: "application/vnd.stardivision.calc",
  StarDrawDocument: "application/vnd.stardivision.draw",
  StarDrawDocument3: "application/vnd.stardivision.draw",
  NativeContent_MAIN: "application/x-quattro-pro",
  "\x05HwpSummaryInformation": "application/x-hwp-v5",
  "Dgn~H": "image/vnd.dgn",
  swXmlContents: "application/sldworks",
  Props9: "application/vnd.ms-project",
  Props12: "application/vnd.ms-project",
  Props14: "application/vnd.ms-project",
});

/** By the program that the object's CompObj stream names, for those that share their entries with others. */
const BY_PROGRAM = Object.entries({
  "MSGraph.Chart": "application/vnd.ms-graph",
  StarImpress: "application/vnd.stardivision.impress",
  StarDraw: "application/vnd.stardivision.draw",
  StarCalc: "application/vnd.stardivision.calc",
  StarWriter: "application/vnd.stardivision.writer",
  "MSProject.": "application/vnd.ms-project",
  Quill96: "application/vnd.ms-works",
});

const INSTALLER_CLASS = /^000C108[246]-0000-0000-C000-000000000046$/;
const WORD_PERFECT_FIRST_BYTE = 0xff;
const PROGRAM_BYTES = 512;

export async function detectOle2(input: DocumentInput): Promise<MediaType | undefined> {
  const access = await input.randomAccess();
  const root = readableRoot(access);
  const type = root ? typeOfStorage(root) : findLooseStream(access)?.type;
  return type ? new MediaType(type) : undefined;
}

/** Undefined for a compound file of any other kind. */
export function typeOfStorage(root: Ole2Storage): string | undefined {
  const compObj = root.stream("\x01CompObj")?.access().read(0, PROGRAM_BYTES);
  const program = compObj && asBuffer(compObj).toString("latin1");
  return (
    BY_PROGRAM.find(([name]) => program?.includes(name))?.[1] ??
    BY_ENTRY.find(([name]) => root.get(name))?.[1] ??
    typeByOtherSigns(root)
  );
}

function typeByOtherSigns(root: Ole2Storage): string | undefined {
  if (root.children.some(({ name }) => name.startsWith("__substg1.0_"))) return "application/vnd.ms-outlook";
  if (INSTALLER_CLASS.test(root.clsid ?? "")) return "application/x-ms-installer";
  const corel = root.stream("PerfectOffice_MAIN")?.access().read(0, 1);
  if (!corel) return undefined;
  if (root.get("SlideShow")) return "application/x-corelpresentations";
  return corel[0] === WORD_PERFECT_FIRST_BYTE ? "application/vnd.wordperfect" : "application/x-quattro-pro";
}
