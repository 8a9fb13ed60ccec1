import type { Metadata } from "@quern/core";
import { addDublinCore } from "../xml/dublin-core.js";

export interface FrontMatter {
  readonly language: "yaml" | "toml";
  readonly text: string;
  /** With its fences. */
  readonly length: number;
}

/** It starts with a key, which tells it from text between two rules. */
const FENCED =
  /^(---|\+\+\+)[ \t]*\n((?:#.*\n)*["']?[\w-][\w :-]{0,80}["']?[ \t]*[:=][\s\S]*?)\n(?:\1|\.\.\.)[ \t]*(?:\n|$)/;
const FIELD = /^(title|author|description|date)[ \t]*[:=][ \t]*(?:"(.*)"|'(.*)'|([^\s[{|>].*))$/gm;
const TERMS: Readonly<Record<string, string>> = { author: "creator", date: "created" };

/** The block that site generators read at the top of a file. Its usual fields of one line go into `metadata`. */
export function readFrontMatter(start: string, metadata: Metadata): FrontMatter | undefined {
  const [whole, fence, text = ""] = FENCED.exec(start) ?? [];
  if (!whole) return undefined;
  for (const [, key = "", double, single, bare = ""] of text.matchAll(FIELD)) {
    addDublinCore(
      metadata,
      TERMS[key] ?? key,
      double?.replace(/\\(["\\])/g, "$1") ?? single?.replaceAll("''", "'") ?? bare,
    );
  }
  return { language: fence === "---" ? "yaml" : "toml", text, length: whole.length };
}
