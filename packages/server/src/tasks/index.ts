// What the workers do for the server. They write each body whole, so that no document is ever held or decoded in
// the server's own process.
import { withReusability } from "@quern/pipes/task";
import { content as writeContent } from "./content.js";
import { withWarnings } from "./missing-text.js";
import { records as writeRecords } from "./records.js";
import { tupleRecords as writeTupleRecords } from "./tuple-records.js";
import { unpack as writeArchive } from "./unpack.js";

export { catalogue } from "./catalogue.js";
export { detect, language } from "./content.js";
export { attachment, inspect } from "./inspect.js";
export { metadata } from "./metadata.js";

// These may be cached.
export const content = withReusability(withWarnings(writeContent));
export const records = withReusability(withWarnings(writeRecords));
export const unpack = withReusability(withWarnings(writeArchive));
export const tupleRecords = withReusability(writeTupleRecords);
