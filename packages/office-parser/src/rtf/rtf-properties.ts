import type { Metadata } from "@quern/core";
import { setCustomProperty, setProperty } from "@quern/properties/properties";
import type { RtfGroup } from "./rtf-group.js";

const TEXTS = new Map(
  Object.entries({
    title: "Title",
    subject: "Subject",
    author: "Author",
    manager: "Manager",
    company: "Company",
    operator: "LastAuthor",
    category: "Category",
    keywords: "Keywords",
    doccomm: "Comments",
    generator: "Application",
    template: "Template",
  }),
);
const NUMBERS = new Map(
  Object.entries({
    version: "Revision",
    edmins: "TotalTime",
    nofpages: "Pages",
    nofwords: "Words",
    nofchars: "Characters",
    nofcharsws: "CharactersWithSpaces",
  }),
);
const TIMES = new Map(Object.entries({ creatim: "Created", revtim: "LastSaved", printim: "LastPrinted" }));
const BOOLEAN_TYPE = 11;

/** `\info`, one of the groups inside it, or `\generator` and `\template`, which stand outside it. */
export function readInformation(group: RtfGroup, codePage: number, metadata: Metadata): void {
  const { name } = group;
  const [text, time] = [TEXTS.get(name), TIMES.get(name)];
  if (text)
    setProperty(
      metadata,
      text,
      name === "generator" ? group.text(codePage).replace(/;\s*$/, "") : group.text(codePage),
    );
  if (time) setProperty(metadata, time, timeOf(group));
  for (const [word, property] of NUMBERS) setProperty(metadata, property, group.number(word));
  // `\upr` has the same text twice, and `\ud` holds the Unicode form.
  for (const inner of group.groups(name === "upr" ? "ud" : undefined)) readInformation(inner, codePage, metadata);
}

/** In the writer's own zone, which the file does not name. */
function timeOf(group: RtfGroup): string | undefined {
  const [year = 0, month = 1, day = 1, hour, minute, second] = ["yr", "mo", "dy", "hr", "min", "sec"].map((word) =>
    group.number(word),
  );
  const time = new Date(Date.UTC(year, month - 1, day, hour ?? 0, minute ?? 0, second ?? 0));
  return year > 1601 && time.getUTCFullYear() < 10_000 ? time.toISOString().slice(0, 19) : undefined;
}

/** `\userprops`: a name, a type and a value for each. */
export function readCustomProperties(group: RtfGroup, codePage: number, metadata: Metadata): void {
  let [name, type]: [string, number | undefined] = ["", undefined];
  for (const item of group.items) {
    if (item.kind === "word" && item.word === "proptype") type = item.parameter;
    if (item.kind !== "group") continue;
    const text = item.text(codePage);
    if (item.name === "propname") name = text;
    else if (item.name === "staticval") setCustomProperty(metadata, name, type === BOOLEAN_TYPE ? text !== "0" : text);
    else if (item.groups().length > 0) readCustomProperties(item, codePage, metadata);
  }
}
