import { DEFAULT_LIMITS, type ParseOptions } from "@quern/core";
import { ocrOptionsOf } from "./ocr-options.js";
import type { RequestOptions } from "./request-options.js";
import type { Service } from "./service.js";

/** The server's options with the request's, which can lower a limit but never raise it. */
export function parseOptionsOf(asked: RequestOptions, { settings, pool }: Service): ParseOptions {
  const base: ParseOptions & { pdf?: object } = settings.parse ?? {};
  const limits = { ...DEFAULT_LIMITS, timeMs: pool.settings.timeoutMs, ...base.limits };
  const pdf = { ...base.pdf, ...asked.pdf, ...(asked.pdfImages !== undefined && { images: asked.pdfImages }) };
  return {
    ...base,
    ...(Object.keys(pdf).length > 0 && { pdf }),
    ocr: ocrOptionsOf(asked, base.ocr),
    name: asked.name,
    type: asked.type,
    password: asked.password || base.password,
    embedded: asked.skipEmbedded || base.embedded === "skip" ? "skip" : undefined,
    limits: {
      ...limits,
      timeMs: Math.min(limits.timeMs, asked.timeMs || Infinity),
      embeddedDepth: Math.min(limits.embeddedDepth, asked.embeddedDepth ?? Infinity),
    },
  };
}
