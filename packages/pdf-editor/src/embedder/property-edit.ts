// From the caller's keys to changes of the information dictionary and of XMP.

import type { KeyChanges, KeyOutcome } from "@quern/core";
import { CUSTOM_PREFIX, holdsDate, INFO_ENTRIES, type InfoEntry } from "@quern/pdf-parser/internal/metadata";
import { encodeDate, encodeText, textOf, type Value } from "@quern/pdf-parser/internal/objects";
import { xmpValues } from "@quern/xmp/xmp-writer";

/** Properties of text that have no entry in the dictionary. */
const XMP_ONLY =
  /^(?:dc:(?:contributor|coverage|identifier|language|publisher|relation|rights|source|subject|type)|xmp:(?:Identifier|Label|Nickname|Rating)|xmpRights:(?:Certificate|Marked|Owner|UsageTerms|WebStatement))$/;
/** Annex C. */
const LONGEST_NAME = 127;
const KEYWORDS = INFO_ENTRIES.find(({ name }) => name === "Keywords") as InfoEntry;

type Values = readonly string[] | null;

const unsupported = (reason: string): KeyOutcome => ({ status: "unsupported", reason });

function entryFor(key: string): InfoEntry | undefined {
  return INFO_ENTRIES.find(({ own, general, xmp }) => key === own || key === general || key === xmp[0]);
}

export class PropertyEdit {
  /** Null deletes. */
  readonly info = new Map<string, Value>();
  readonly xmp = new Map<string, Values>();
  readonly keys = new Map<string, KeyOutcome>();
  readonly #named = new Map<InfoEntry, string>();
  readonly #infoNames: readonly string[];
  readonly #packet: string;

  /** `infoNames` and `packet` are what the file has now. */
  constructor(changes: KeyChanges, infoNames: readonly string[], packet: string) {
    this.#infoNames = infoNames;
    this.#packet = packet;
    for (const [key, values] of changes) this.keys.set(key, this.#change(key, values, changes));
    // Viewers show the subjects as the keywords.
    const subjects = changes.get("dc:subject");
    if (subjects !== undefined && !this.#named.has(KEYWORDS))
      this.#setEntry(KEYWORDS, subjects && [subjects.join(", ")]);
  }

  #change(key: string, values: Values, changes: KeyChanges): KeyOutcome {
    const entry = entryFor(key);
    if (entry) {
      const twin = this.#named.get(entry) ?? key;
      this.#named.set(entry, twin);
      const agrees = JSON.stringify(changes.get(twin)) === JSON.stringify(values);
      return agrees ? this.#setEntry(entry, values) : unsupported(`is the same property as ${twin} in PDF`);
    }
    if (XMP_ONLY.test(key)) return this.#setXmp(key, values);
    if (key.startsWith(CUSTOM_PREFIX)) return this.#setCustom(key.slice(CUSTOM_PREFIX.length), values);
    return unsupported(`cannot be stored in PDF, where a key of your own is ${CUSTOM_PREFIX}NAME`);
  }

  #setEntry(entry: InfoEntry, values: Values): KeyOutcome {
    const [property = "", ...outdated] = entry.xmp;
    const text = values && xmpValues(property, values).join("; ");
    let value: Value | undefined = text === null ? null : encodeText(text);
    if (text !== null && holdsDate(entry)) {
      value = encodeDate(text);
      if (!value) return unsupported("must be one date in ISO 8601, such as 2024-05-01T12:00:00Z");
    } else if (text !== null && entry.name === "Trapped") {
      if (!/^(?:True|False|Unknown)$/.test(text)) return unsupported("must be True, False or Unknown");
      value = text;
    }
    this.info.set(entry.name, value);
    for (const other of outdated) this.xmp.set(other, null);
    // Parsing falls back on this date.
    if (!values && entry.name === "CreationDate") this.xmp.set("photoshop:DateCreated", null);
    return this.#setXmp(property, values);
  }

  #setXmp(property: string, values: Values): KeyOutcome {
    this.xmp.set(property, values);
    return outcomeOf(values, values ? xmpValues(property, values) : []);
  }

  #setCustom(title: string, values: Values): KeyOutcome {
    const name = this.#infoNames.find((each) => textOf(each) === title) ?? Buffer.from(title).toString("latin1");
    const entry = INFO_ENTRIES.find((each) => each.name === name);
    if (entry) return unsupported(`is ${entry.general ?? entry.own} in PDF`);
    if (name === "" || name.length > LONGEST_NAME || textOf(name) !== title)
      return unsupported(`needs a name of 1 to ${LONGEST_NAME} bytes, in NFC and without control characters`);
    const [text = ""] = xmpValues("pdfx:", values ?? []);
    this.info.set(name, values && encodeText(text));
    // Acrobat keeps a copy in XMP, and prefers it.
    const hasCopy = /^[\p{L}_][\p{L}\d_.-]*$/u.test(title) && this.#packet.includes(`pdfx:${title}`);
    if (hasCopy) this.xmp.set(`pdfx:${title}`, values);
    return outcomeOf(values, [text]);
  }
}

function outcomeOf(given: Values, held: readonly string[]): KeyOutcome {
  if (!given) return { status: "deleted" };
  if (held.length < given.length) return { status: "shortened", reason: "holds only one value in PDF" };
  const isWhole = held.every((value, index) => value === given[index]);
  return isWhole ? { status: "written" } : { status: "shortened", reason: "cannot hold control characters in PDF" };
}
