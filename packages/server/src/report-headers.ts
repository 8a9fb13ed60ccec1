// The headers by which an answer tells what it lacks, whatever its body is.
import type { Exchange } from "./exchange.js";
import { asksForOcr } from "./ocr-options.js";
import type { OptionName, RequestOptions } from "./request-options.js";
import type { Service } from "./service.js";

/** Options that only some routes use. */
const OF_SOME_ROUTES: readonly OptionName[] = [
  "writeLimit",
  "stopAtWriteLimit",
  "mostEmbedded",
  "handler",
  "parseMode",
  "unpackMaxBytes",
];
const OF_OCR: readonly OptionName[] = ["ocrStrategy", "ocrDpi", "ocrLanguage", "skipOcr"];
/** Proxies refuse answers whose headers pass a few kilobytes. */
const MOST_ITEMS = 20;
const LONGEST_ITEM = 80;

/** Whether the request asks for OCR, and the server has none. */
export const lacksOcr = (service: Service, asked: RequestOptions): boolean =>
  !service.settings.parse?.ocr && asksForOcr(asked);

/** What the request gave, in its own spelling, that has no effect on a route that uses the options `used`. */
export function ignoredOf(exchange: Exchange, asked: RequestOptions, used: readonly OptionName[]): string[] {
  const unused = [
    ...OF_SOME_ROUTES.filter((name) => !used.includes(name)),
    ...(lacksOcr(exchange.service, asked) ? OF_OCR : []),
  ];
  return [...asked.unknown, ...unused.flatMap((name) => asked.spellings[name] ?? [])];
}

/** A client or a plugin chose the items, so only harmless characters of them are sent. */
export function setListHeader(
  { response }: Exchange,
  name: "X-Quern-Ignored" | "X-Quern-Warnings",
  items: readonly string[],
): void {
  const distinct = [...new Set(items.map((item) => item.slice(0, LONGEST_ITEM).replace(/[^\w.-]/g, "?")))];
  if (distinct.length === 0 || response.headersSent) return;
  response.setHeader(
    name,
    [...distinct.slice(0, MOST_ITEMS), ...(distinct.length > MOST_ITEMS ? ["..."] : [])].join(", "),
  );
}
