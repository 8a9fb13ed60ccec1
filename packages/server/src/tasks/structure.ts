// /blocks and /chunks.
import { BlockContentHandler, ChunkContentHandler, type ChunkOptions, Keys, Metadata } from "@quern/core";
import { BlocksJson } from "@quern/core/blocks-json";
import type { Task } from "@quern/pipes/task";
import { failureOf, type Outcome } from "./outcome.js";

export const blocks: Task<object, Outcome> = async ({ parse, source, options, write }) => {
  const metadata = new Metadata();
  const json = new BlocksJson(write);
  const handler = new BlockContentHandler({ onBlock: json.add });
  const failure = await parse(source, handler, metadata, options).then(
    (result) => void json.end(handler.pages, result),
    failureOf,
  );
  return { type: metadata.get(Keys.contentType), failure };
};

export interface ChunkSettings {
  readonly chunking: Omit<ChunkOptions, "countTokens" | "onChunk">;
  /** JSON Lines instead of an array. */
  readonly asLines: boolean;
}

export const chunks: Task<ChunkSettings, Outcome> = async (
  { parse, source, options, write },
  { chunking, asLines },
) => {
  const metadata = new Metadata();
  let count = 0;
  const onChunk = (chunk: object): void =>
    write(asLines ? `${JSON.stringify(chunk)}\n` : (count++ ? "," : "") + JSON.stringify(chunk));
  const handler = new ChunkContentHandler({ ...chunking, onChunk });
  if (!asLines) write("[");
  const failure = await parse(source, handler, metadata, options).then(() => undefined, failureOf);
  if (!asLines) write("]");
  return { type: metadata.get(Keys.contentType), failure };
};
