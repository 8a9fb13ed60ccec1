import type { XmlElement } from "@quern/toolkit/xml";

/** Extensions whose content is read: shapes, groups, canvases, Word 2010's additions and the newer charts. */
const UNDERSTOOD = /^(wp[sgc]|wp?1[45]|a14|cx\d*|v)$/;

/** The one branch of an `mc:AlternateContent` to read (ECMA-376 part 3, 9.3). */
export function chosenBranch(alternatives: XmlElement): XmlElement | undefined {
  const choices = alternatives.elements("mc:Choice");
  const isUnderstood = (choice: XmlElement): boolean =>
    (choice.attr("Requires") ?? "").split(" ").every((prefix) => UNDERSTOOD.test(prefix));
  return choices.find(isUnderstood) ?? alternatives.child("mc:Fallback") ?? choices[0];
}
