// What the workers do for the server. They write each body whole, so that no document is ever held or decoded in
// the server's own process.
import { withReusability } from "@quern/pipes/task";
import { content as writeContent } from "./content.js";
import { withWarnings } from "./missing-text.js";
import { records as writeRecords } from "./records.js";
import { blocks as writeBlocks, chunks as writeChunks } from "./structure.js";
import { tupleRecords as writeTupleRecords } from "./tuple-records.js";
import { unpack as writeArchive } from "./unpack.js";

export { catalogue } from "./catalogue.js";
export { detect, language } from "./content.js";
export { metadata } from "./metadata.js";
export { inspect } from "./page/inspect.js";
export { attachment, firstChunks, pagePicture, wholeMarkdown } from "./page/parts.js";
export { attachmentBytes, pageBytes, reading } from "./reading.js";

// These may be cached.
export const content = withReusability(withWarnings(writeContent));
export const records = withReusability(withWarnings(writeRecords));
export const blocks = withReusability(withWarnings(writeBlocks));
export const chunks = withReusability(withWarnings(writeChunks));
export const unpack = withReusability(withWarnings(writeArchive));
export const tupleRecords = withReusability(writeTupleRecords);
