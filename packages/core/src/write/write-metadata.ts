import type { Budget } from "../budget.js";
import { QuernError, type Warning } from "../errors.js";
import { callerError } from "../events/document-frame.js";
import { type OutputStream, StreamSink } from "../handlers/stream-sink.js";
import type { OpenInput } from "../input/document-input.js";
import { accessBytes } from "../input/random-access.js";
import type { MediaType } from "../media-type/media-type.js";
import { Metadata, type MetadataValue } from "../metadata/metadata.js";
import { DocumentContext } from "../parse/document-context.js";
import type { DocumentParse } from "../parse/document-parse.js";
import { errorFrom } from "../parse/faults.js";
import type { ParseOptions } from "../parse/options.js";
import type { KeyChanges, KeyOutcome, PreparedWrite } from "./embedder.js";

const PIECE_BYTES = 2 ** 20;
const NOT_OF_THE_DOCUMENT = /^(quern:|x-tika:|tk:|content-(type|length)$|resourcename$)/i;
const UNSUPPORTED: KeyOutcome = { status: "unsupported" };

/** For each key its new value or values, or null to delete it. */
export type MetadataChanges = Readonly<Record<string, MetadataValue | readonly MetadataValue[] | null>>;

export interface WriteOptions extends ParseOptions {
  /** Write what can be written, even if a key is shortened or not supported. Otherwise that is an error. */
  allowLoss?: boolean | undefined;
}

export interface WriteResult {
  type: MediaType;
  keys: Record<string, KeyOutcome>;
  warnings: Warning[];
}

export async function writeMetadata(
  document: DocumentParse,
  input: OpenInput,
  given: MetadataChanges,
  output: OutputStream,
): Promise<WriteResult> {
  const { registry, budget } = document.job;
  const changes = checked(given);
  if (typeof output !== "object" || output === null || !("write" in output || "getWriter" in output)) {
    throw new QuernError("CONFIG", "the third argument must be a stream to write the new file to");
  }
  const type = await document.detect(input);
  const embedder = registry.embedders.find(({ types }) =>
    types.some((name) => registry.types.usualName(name) === type.essence),
  );
  if (!embedder) throw new QuernError("UNSUPPORTED", `metadata cannot be written into ${type.essence}`);

  try {
    const prepared = await budget.race(embedder.prepare(input, changes, new DocumentContext(document, type)));
    const keys = [...changes.keys()].map((key) => [key, prepared.keys.get(key) ?? UNSUPPORTED] as const);
    if (!(document.job.options as WriteOptions).allowLoss) refuseLoss(keys, type);
    await budget.race(copy(prepared, new StreamSink(output), budget));
    return { type, keys: Object.fromEntries(keys), warnings: document.warnings.toArray() };
  } catch (cause) {
    if (budget.failure) throw budget.failure;
    throw errorFrom(`the ${embedder.name} embedder`, cause);
  }
}

function checked(given: MetadataChanges): KeyChanges {
  if (typeof given !== "object" || given === null)
    throw new QuernError("CONFIG", "the changes must be an object of keys and values");
  const entries = Object.entries(given instanceof Metadata ? given.toJSON() : given).filter(
    ([, value]) => value !== undefined,
  );
  return new Map(
    entries.map(([key, value]) => {
      if (key === "" || NOT_OF_THE_DOCUMENT.test(key)) {
        throw new QuernError("CONFIG", `${JSON.stringify(key)} is not a property that a document stores`);
      }
      const all = value === null ? [] : [value].flat();
      const values = new Metadata().set("value", all).getAll("value");
      if (values.length < all.length || all.some((each) => typeof each === "object" && !(each instanceof Date))) {
        throw new QuernError(
          "CONFIG",
          `the value of ${key} must be text, a number, a valid date, a list of them, or null`,
        );
      }
      return [key, values.length > 0 ? values : null];
    }),
  );
}

function refuseLoss(keys: readonly (readonly [string, KeyOutcome])[], type: MediaType): void {
  const losses = keys.flatMap(([key, { status, reason }]) => {
    if (status !== "shortened" && status !== "unsupported") return [];
    return `${key} ${reason ?? (status === "shortened" ? "would be shortened" : `cannot be stored in ${type.essence}`)}`;
  });
  if (losses.length === 0) return;
  throw new QuernError(
    "UNSUPPORTED",
    `${losses.join("; ")}. Nothing was written; to write what can be, set allowLoss (--allow-loss)`,
  );
}

async function copy(prepared: PreparedWrite, sink: StreamSink, budget: Budget): Promise<void> {
  for await (const part of prepared.parts()) {
    const access = part instanceof Uint8Array ? accessBytes(part) : part;
    for (let offset = 0; offset < access.size; offset += PIECE_BYTES) {
      await budget.giveWay();
      const piece = access.read(offset, PIECE_BYTES);
      try {
        sink.send(piece);
        await sink.settle();
      } catch (error) {
        throw budget.fail(callerError("writing the new file", error));
      }
    }
  }
}
