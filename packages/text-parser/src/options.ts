import type { OptionDeclarations } from "@quern/core";

export interface TextOptions {
  /** The charset of plain text, CSV, HTML and XML. It beats all but a byte-order mark. */
  charset?: string | undefined;
  /** The character between the values of a CSV file. */
  delimiter?: string | undefined;
}

export const TEXT_OPTIONS = {
  charset: {
    type: ["string", "number"],
    description: "The charset, by any usual name or as a Windows code page number",
  },
  delimiter: { type: "string", description: "The character between the values of a table" },
} satisfies OptionDeclarations<TextOptions>;

export interface HtmlOptions {
  /** Keep a web page's article, and drop what surrounds it. */
  mainContent?: boolean | undefined;
}

export const HTML_OPTIONS = {
  mainContent: {
    type: "boolean",
    default: false,
    description: "Keep a web page's article, and drop navigation, teasers, comments and banners",
  },
} satisfies OptionDeclarations<HtmlOptions>;
