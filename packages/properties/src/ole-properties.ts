import { attempt, type Metadata, type ParseContext } from "@quern/core";
import type { Ole2Storage } from "@quern/toolkit/ole2";
import { setCustomProperty, setProperty } from "./properties.js";
import { type PropertySet, readPropertySets } from "./property-set.js";

const SUMMARY = 0xf29f85e0;
const DOCUMENT_SUMMARY = 0xd5cdd502;
const USER_DEFINED = 0xd5cdd505;
const TICKS_PER_MINUTE = 600_000_000;

/** [MS-OSHARED] 2.3.3.2.1.1 and 2.3.3.2.2.1, by property id. */
const NAMES: Readonly<Record<number, Readonly<Record<number, string>>>> = {
  [SUMMARY]: {
    2: "Title",
    3: "Subject",
    4: "Author",
    5: "Keywords",
    6: "Comments",
    7: "Template",
    8: "LastAuthor",
    9: "Revision",
    10: "TotalTime",
    11: "LastPrinted",
    12: "Created",
    13: "LastSaved",
    14: "Pages",
    15: "Words",
    16: "Characters",
    18: "Application",
    19: "DocSecurity",
  },
  [DOCUMENT_SUMMARY]: {
    2: "Category",
    3: "PresentationFormat",
    5: "Lines",
    6: "Paragraphs",
    7: "Slides",
    8: "Notes",
    9: "HiddenSlides",
    14: "Manager",
    15: "Company",
    17: "CharactersWithSpaces",
    27: "ContentStatus",
    28: "Language",
    29: "Version",
  },
};

/** The summary, document summary and custom properties of a compound file. Damage is a warning. */
export function readOleProperties(
  streams: Ole2Storage | ((name: string) => Uint8Array | undefined),
  metadata: Metadata,
  context: ParseContext,
): void {
  for (const name of ["\x05SummaryInformation", "\x05DocumentSummaryInformation"]) {
    const bytes = typeof streams === "function" ? streams(name) : streams.stream(name)?.bytes();
    // Without its byte-order mark the stream is empty or encrypted.
    if (bytes?.[0] === 0xfe) readPropertyStream(bytes, metadata, context);
  }
}

function readPropertyStream(bytes: Uint8Array, metadata: Metadata, context: ParseContext): void {
  attempt(context, "document properties", () => {
    for (const set of readPropertySets(bytes)) {
      const custom = set.format === USER_DEFINED ? set.names() : undefined;
      for (const id of set.ids)
        attempt(context, "document properties", () => readProperty(set, id, custom?.get(id), metadata));
    }
  });
}

function readProperty(set: PropertySet, id: number, customName: string | undefined, metadata: Metadata): void {
  const name = NAMES[set.format]?.[id];
  if (name === "TotalTime") setProperty(metadata, name, Math.round(set.ticks(id) / TICKS_PER_MINUTE));
  else if (name) setProperty(metadata, name, set.value(id));
  else if (customName) setCustomProperty(metadata, customName, set.value(id));
}
