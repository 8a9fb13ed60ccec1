import type { Inline } from "@quern/flow/blocks";
import { parseXml } from "@quern/toolkit/xml";
import { OOXML_PREFIXES } from "../ooxml/namespaces.js";
import { readOmml } from "../ooxml/omml.js";
import type { RtfGroup } from "./rtf-group.js";

/** RTF spells each element of OMML as a group whose first word is "m" and the element's name. */
const STRUCTURE =
  /^m(oMath(Para)?|acc|bar|borderBox|box|d|eqArr|f|func|groupChr|limLow|limUpp|m|nary|phant|rad|sPre|sSub|sSup|sSubSup|e|num|den|deg|sub|sup|lim|fName|mr)$/;
const NAMESPACE = "http://schemas.openxmlformats.org/officeDocument/2006/math";

/** The equations in a `\mmath` group. */
export function readEquations(group: RtfGroup, codePage: number): Inline[] {
  const root = parseXml(`<m:root xmlns:m="${NAMESPACE}">${contentOf(group, codePage)}</m:root>`, {
    prefixes: OOXML_PREFIXES,
  });
  const isDisplayed = root.find("m:oMathPara") !== undefined;
  return root.findAll("m:oMath").map((math) => ({ kind: "math", equation: readOmml(math), isDisplayed }));
}

function contentOf(group: RtfGroup, codePage: number): string {
  const text = escapeXml(group.text(codePage));
  const run = text && `<m:r>${group.number("mnor") ? "<m:rPr><m:nor/></m:rPr>" : ""}<m:t>${text}</m:t></m:r>`;
  return (
    run +
    group
      .groups()
      .map((inner) => elementOf(inner, codePage))
      .join("")
  );
}

function elementOf(group: RtfGroup, codePage: number): string {
  const name = `m:${group.name.slice(1)}`;
  if (STRUCTURE.test(group.name)) return `<${name}>${contentOf(group, codePage)}</${name}>`;
  if (group.name === "mmathPict") return "";
  if (!/^m[a-zA-Z]+Pr$/.test(group.name)) return contentOf(group, codePage);
  const settings = group.groups().filter((setting) => /^m[a-zA-Z]+$/.test(setting.name));
  const written = settings.map((each) => `<m:${each.name.slice(1)} m:val="${escapeXml(each.text(codePage).trim())}"/>`);
  return `<${name}>${written.join("")}</${name}>`;
}

function escapeXml(text: string): string {
  return text.replace(/[<&"]/g, (character) => `&#${character.charCodeAt(0)};`);
}
