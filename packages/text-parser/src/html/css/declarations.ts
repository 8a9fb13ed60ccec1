/** The part of an element's style that changes what its text says. */
export interface Appearance {
  readonly isStruck?: boolean;
  readonly position?: "sup" | "sub" | "baseline";
  /** The first name of `font-family`. */
  readonly font?: string;
  /** A `container` is a flex or grid box, each of whose children is a box too. */
  readonly display?: "box" | "container" | "inline";
  readonly keepsWhiteSpace?: boolean;
}

export const PLAIN: Appearance = Object.freeze({});

/** In the `font` shorthand, the family follows the size and any line height. */
const FAMILY_IN_SHORTHAND = /[\d.](?:pt|px|r?em|%)(?: ?\/ ?\S+)? (.+)/;
const SMALL_SIZE = /^(?:smaller|(?:x+-)?small|0?\.[0-8]\d*em|[1-8]?\d(?:\.\d+)?%)/;
const MAX_VALUE_LENGTH = 200;

/** Reads a `style` attribute, or the inside of a rule. */
export function readDeclarations(css: string): Appearance {
  if (!/text-dec|vertical-al|font|display|white-sp/i.test(css)) return PLAIN;
  const values = new Map<string, string>();
  for (const declaration of css.toLowerCase().split(";")) {
    const colon = declaration.indexOf(":");
    values.set(declaration.slice(0, colon).trim(), declaration.slice(colon + 1, colon + MAX_VALUE_LENGTH).trim());
  }
  const decoration = values.get("text-decoration-line") ?? values.get("text-decoration");
  const position = positionOf(values);
  const family = values.get("font-family") ?? FAMILY_IN_SHORTHAND.exec(values.get("font") ?? "")?.[1];
  const display = values.get("display");
  return {
    ...(decoration && { isStruck: decoration.includes("line-through") }),
    ...(position && { position }),
    ...(family && family !== "inherit" && { font: firstFamily(family) }),
    ...(display && { display: displayOf(display) }),
    ...(/^(pre|break-spaces)/.test(values.get("white-space") ?? "") && { keepsWhiteSpace: true }),
  };
}

export function firstFamily(families: string): string {
  return families.split(/[,!]/, 1)[0] ?? "";
}

function displayOf(value: string): NonNullable<Appearance["display"]> {
  if (/flex|grid/.test(value)) return "container";
  return /^(block|table|list-item|inline-)/.test(value) ? "box" : "inline";
}

/** Text is also raised by an offset, but that counts only in smaller type: offsets line up icons and labels too. */
function positionOf(values: ReadonlyMap<string, string>): Appearance["position"] {
  const align = values.get("vertical-align") ?? "";
  const keyword = `${align} ${values.get("font-variant-position") ?? ""}`;
  if (/\bsuper\b/.test(keyword)) return "sup";
  if (/\bsub\b/.test(keyword)) return "sub";
  if (SMALL_SIZE.test(values.get("font-size") ?? "")) {
    const offset = (name: string): number => Number.parseFloat(values.get(name) ?? "") || 0;
    const shift = values.get("position") === "relative" ? offset("bottom") - offset("top") : 0;
    const rise = /^(text-)?top/.test(align) ? 1 : offset("vertical-align") + shift;
    if (rise !== 0) return rise > 0 ? "sup" : "sub";
  }
  return align ? "baseline" : undefined;
}
