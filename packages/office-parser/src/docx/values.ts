import type { XmlElement } from "@quern/toolkit/xml";

/** The `w:val` of the child `name`. */
export function valueIn(parent: XmlElement | undefined, name: string): string | undefined {
  return parent?.child(name)?.attr("w:val");
}

export function integerOf(text: string | undefined): number | undefined {
  const number = Number.parseInt(text ?? "", 10);
  return Number.isSafeInteger(number) ? number : undefined;
}

/** ST_OnOff: an element without a value is on. */
export function isOn(element: XmlElement | undefined): boolean {
  if (!element) return false;
  const value = element.attr("w:val");
  return value === undefined || (value !== "0" && value !== "false" && value !== "off" && value !== "none");
}
