import { lazyParser, type Plugin } from "@quern/core";
import { HTML_OPTIONS, type HtmlOptions, TEXT_OPTIONS, type TextOptions } from "./options.js";

export type { HtmlOptions, TextOptions };

declare module "@quern/core" {
  interface ParseOptions {
    html?: HtmlOptions | undefined;
    text?: TextOptions | undefined;
  }
}

export const textPlugin: Plugin = {
  options: { text: TEXT_OPTIONS, html: HTML_OPTIONS },
  parsers: [
    lazyParser({
      name: "text",
      types: ["text/plain"],
      load: async () => (await import("./plain/parse-plain.js")).parsePlain,
    }),
    lazyParser({
      name: "csv",
      types: ["text/csv", "text/tab-separated-values"],
      load: async () => (await import("./csv/parse-csv.js")).parseCsv,
    }),
    lazyParser({
      name: "html",
      types: ["text/html", "application/xhtml+xml"],
      load: async () => (await import("./html/parse-html.js")).parseHtml,
    }),
    lazyParser({
      name: "markdown",
      types: ["text/markdown"],
      load: async () => (await import("./markdown/parse-markdown.js")).parseMarkdown,
    }),
    lazyParser({
      name: "xml",
      types: ["application/xml"],
      load: async () => (await import("./xml/parse-xml.js")).parseXml,
    }),
    lazyParser({
      name: "feed",
      types: ["application/rss+xml", "application/atom+xml"],
      load: async () => (await import("./xml/parse-feed.js")).parseFeed,
    }),
    lazyParser({
      name: "card",
      types: ["text/calendar", "text/x-vcalendar", "text/x-vcard"],
      load: async () => (await import("./cards/parse-cards.js")).parseCards,
    }),
  ],
};
