import { addText, BOLD, type Inline, ITALIC, STRIKE, SUBSCRIPT, SUPERSCRIPT, UNDERLINE } from "@quern/flow/blocks";
import type { XmlElement } from "@quern/toolkit/xml";
import { shownSlideText } from "../flow/symbol-fonts.js";
import { readOmml } from "../ooxml/omml.js";
import type { Bullet, ShapeParagraph } from "../slides/paragraphs.js";
import { isOn, linkOf, type SourcePart } from "./source-part.js";

export interface TextOptions {
  /** The list styles that the text inherits, nearest first. */
  readonly inherited?: (() => readonly (XmlElement | undefined)[]) | undefined;
  /** Where a click on the shape leads. */
  readonly link?: string | undefined;
  /** Leaves out the slide's number and today's date. */
  readonly withoutFields?: boolean;
}

const MAX_LEVEL = 8;

/** The paragraphs of a DrawingML text body (ECMA-376 part 1, 21.1.2). */
export function readTextBody(
  body: XmlElement | undefined,
  part: SourcePart,
  options: TextOptions = {},
): ShapeParagraph[] {
  const paragraphs: ShapeParagraph[] = [];
  const listStyle = body?.child("a:lstStyle");
  const bulletByLevel: Bullet[] = [];
  const inheritedBullet = (level: number): Bullet => {
    bulletByLevel[level] ??= listBullet([listStyle], level) ?? listBullet(options.inherited?.(), level) ?? "none";
    return bulletByLevel[level];
  };
  const fontByLevel: string[] = [];
  const inheritedFont = (level: number): string => {
    fontByLevel[level] ??= listFont([listStyle], level) ?? listFont(options.inherited?.(), level) ?? "";
    return fontByLevel[level];
  };
  for (const paragraph of body?.elements("a:p") ?? []) {
    const properties = paragraph.child("a:pPr");
    const level = Math.min(Math.max(Number.parseInt(properties?.attr("lvl") ?? "", 10) || 0, 0), MAX_LEVEL);
    const inlines: Inline[] = [];
    readInlines(paragraph, inlines, part, options, inheritedFont(level));
    if (inlines.length === 0) continue;
    paragraphs.push({ inlines, level, bullet: bulletOf(properties) ?? inheritedBullet(level) });
  }
  return paragraphs;
}

/** The words alone, with a line for each paragraph. */
export function plainText(body: XmlElement | undefined): string {
  const lineOf = (paragraph: XmlElement): string =>
    paragraph
      .elements()
      .reduce((line, run) => line + (run.name === "a:br" ? "\n" : (run.child("a:t")?.text ?? "")), "");
  return body?.elements("a:p").map(lineOf).join("\n") ?? "";
}

function readInlines(
  parent: XmlElement,
  inlines: Inline[],
  part: SourcePart,
  options: TextOptions,
  font: string,
): void {
  for (const child of parent.elements()) {
    if (child.name === "a:r" || (child.name === "a:fld" && !options.withoutFields)) {
      const properties = child.child("a:rPr");
      const link = linkOf(properties, part) ?? options.link;
      addText(inlines, textOfRun(child, properties, font), properties ? formatOf(properties) : 0, link);
    } else if (child.name === "a:br") addText(inlines, "\n", 0, undefined);
    else if (child.name === "a14:m") {
      const isDisplayed = child.child("m:oMathPara") !== undefined;
      const equations = child.findAll("m:oMath");
      for (const each of equations.length > 0 ? equations : [child]) {
        inlines.push({ kind: "math", equation: readOmml(each), isDisplayed });
      }
    } else if (child.name === "mc:AlternateContent") {
      const choice = child.child("mc:Choice") ?? child.child("mc:Fallback");
      if (choice) readInlines(choice, inlines, part, options, font);
    }
  }
}

/** Some libraries write a line break in a title as Excel would escape it. */
function textOfRun(run: XmlElement, properties: XmlElement | undefined, inheritedFont: string): string {
  const text = run.child("a:t")?.text.replaceAll("_x000B_", "\n") ?? "";
  const font = (kind: string): string | undefined => properties?.child(kind)?.attr("typeface");
  return shownSlideText(text, font("a:latin") ?? inheritedFont, font("a:sym"));
}

function formatOf(properties: XmlElement): number {
  const baseline = Number.parseFloat(properties.attr("baseline") ?? "0");
  return (
    (isOn(properties.attr("b")) ? BOLD : 0) |
    (isOn(properties.attr("i")) ? ITALIC : 0) |
    ((properties.attr("u") ?? "none") === "none" ? 0 : UNDERLINE) |
    ((properties.attr("strike") ?? "noStrike") === "noStrike" ? 0 : STRIKE) |
    (baseline > 0 ? SUPERSCRIPT : baseline < 0 ? SUBSCRIPT : 0)
  );
}

function listFont(styles: readonly (XmlElement | undefined)[] | undefined, level: number): string | undefined {
  return styles
    ?.map((style) =>
      style
        ?.child(`a:lvl${level + 1}pPr`)
        ?.child("a:defRPr")
        ?.child("a:latin")
        ?.attr("typeface"),
    )
    .find(Boolean);
}

function listBullet(styles: readonly (XmlElement | undefined)[] | undefined, level: number): Bullet | undefined {
  for (const style of styles ?? []) {
    const bullet = bulletOf(style?.child(`a:lvl${level + 1}pPr`));
    if (bullet) return bullet;
  }
  return undefined;
}

function bulletOf(properties: XmlElement | undefined): Bullet | undefined {
  for (const child of properties?.elements() ?? []) {
    if (child.name === "a:buNone") return "none";
    if (child.name === "a:buBlip") return "bullet";
    // Some themes have a space for a bullet, to indent plain paragraphs.
    if (child.name === "a:buChar") return child.attr("char")?.trim() === "" ? "none" : "bullet";
    if (child.name === "a:buAutoNum") {
      return {
        scheme: child.attr("type") ?? "arabicPeriod",
        start: Number.parseInt(child.attr("startAt") ?? "", 10) || 1,
      };
    }
  }
  return undefined;
}
