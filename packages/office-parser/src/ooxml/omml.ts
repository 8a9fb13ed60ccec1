import { functionNamed, type MathNode, type MathRow } from "@quern/equations/math";
import type { XmlElement } from "@quern/toolkit/xml";

/** The equation in an `m:oMath` element, or in any argument inside one (ECMA-376 part 1, 22.1). */
export function readOmml(parent: XmlElement | undefined): MathRow {
  const row: MathNode[] = [];
  for (const element of parent?.elements() ?? []) {
    if (element.name.endsWith("Pr") || element.name === "w:del" || element.name === "w:moveFrom") continue;
    for (const node of nodesOf(element)) {
      const last = row.at(-1);
      // An editor parts runs anywhere, even inside a number or a function's name.
      if (node.kind === "symbols" && last?.kind === "symbols") row[row.length - 1] = symbols(last.text + node.text);
      else row.push(node);
    }
  }
  return row;
}

function symbols(text: string): MathNode {
  return { kind: "symbols", text };
}

function nodesOf(element: XmlElement): MathRow {
  if (element.name !== "m:r" && element.name !== "w:r") {
    const structure = structureOf(element);
    return structure ? [structure] : readOmml(element);
  }
  const text = [...element.findAll("m:t"), ...element.findAll("w:t")].map((each) => each.text).join("");
  const isWords = element.name === "w:r" || element.child("m:rPr")?.child("m:nor") !== undefined;
  const isUpright = element.child("m:rPr")?.child("m:sty")?.attr("m:val") === "p";
  const named = isUpright && !isWords ? functionNamed(text) : undefined;
  if (named) return [named];
  return text ? [{ kind: isWords ? "words" : "symbols", text }] : [];
}

function structureOf(element: XmlElement): MathNode | undefined {
  const part = (name: string): MathRow => readOmml(element.child(`m:${name}`));
  const each = (parent: XmlElement): MathRow[] => parent.elements("m:e").map(readOmml);
  const setting = (name: string, usual: string): string => {
    const found = element.child(`${element.name}Pr`)?.child(`m:${name}`);
    return found ? (found.attr("m:val") ?? "") : usual;
  };
  const unlessHidden = (name: string): MathRow =>
    /^(0|off|false)$/.test(setting(`${name}Hide`, "0")) ? part(name) : [];
  switch (element.name) {
    case "m:f": {
      const type = setting("type", "bar");
      const kind = type === "noBar" ? "stack" : type === "lin" || type === "skw" ? "slashed" : "fraction";
      return { kind, top: part("num"), bottom: part("den") };
    }
    case "m:sSub":
    case "m:sSup":
    case "m:sSubSup":
      return { kind: "scripts", base: part("e"), sub: part("sub"), sup: part("sup") };
    case "m:sPre":
      return { kind: "prescripts", base: part("e"), sub: part("sub"), sup: part("sup") };
    case "m:rad":
      return { kind: "radical", degree: unlessHidden("deg"), body: part("e") };
    case "m:d": {
      const [open, close, separator] = [setting("begChr", "("), setting("endChr", ")"), setting("sepChr", "|")];
      return { kind: "brackets", open, close, separator, items: each(element) };
    }
    case "m:nary": {
      const operator = setting("chr", "∫");
      return { kind: "nary", operator, lower: unlessHidden("sub"), upper: unlessHidden("sup"), body: part("e") };
    }
    case "m:func":
      return { kind: "function", name: part("fName"), argument: part("e") };
    case "m:acc":
      return { kind: "accent", character: setting("chr", "\u0302"), base: part("e") };
    case "m:bar":
      return { kind: "stretched", character: "‾", above: setting("pos", "bot") === "top", base: part("e") };
    case "m:groupChr":
      return {
        kind: "stretched",
        character: setting("chr", "⏟"),
        above: setting("pos", "bot") === "top",
        base: part("e"),
      };
    case "m:limLow":
    case "m:limUpp":
      return { kind: "limit", above: element.name === "m:limUpp", base: part("e"), limit: part("lim") };
    case "m:m":
      return { kind: "matrix", rows: element.elements("m:mr").map(each) };
    case "m:eqArr":
      return { kind: "lines", lines: each(element) };
    case "m:borderBox":
      return { kind: "boxed", body: part("e") };
    case "m:phant":
      return /^(0|off|false)$/.test(setting("show", "1")) ? { kind: "phantom", body: part("e") } : undefined;
    default:
      return undefined;
  }
}
