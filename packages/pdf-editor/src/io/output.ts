import { QuernError, type Source } from "@quern/core";
import { messageOf } from "@quern/core/errors";
import { StreamSink } from "@quern/core/stream-sink";
import type { EditablePdf } from "../objects/editable-pdf.js";
import { type Part, piecesOf } from "../objects/stream-data.js";
import type { PdfEditOptions, PdfOutput } from "../options.js";
import { NewFile } from "./new-file.js";
import { type Input, type Outcome, withPdf } from "./open-pdf.js";

const CHUNK_BYTES = 2 ** 17;

export type Write = (chunk: Uint8Array) => void | Promise<void>;

/** The parts of a file, with the many small ones joined. */
export function* chunksOf(parts: Iterable<Part>): Generator<Uint8Array> {
  let held: Uint8Array[] = [];
  let size = 0;
  for (const part of parts) {
    for (const piece of piecesOf(part)) {
      if (size > 0 && size + piece.length > CHUNK_BYTES) {
        yield Buffer.concat(held, size);
        [held, size] = [[], 0];
      }
      if (piece.length >= CHUNK_BYTES) yield piece;
      else {
        held.push(piece);
        size += piece.length;
      }
    }
  }
  if (size > 0) yield Buffer.concat(held, size);
}

export async function writeParts(parts: Iterable<Part>, write: Write, input?: Input): Promise<void> {
  for (const chunk of chunksOf(parts)) {
    await input?.pause();
    await write(chunk);
  }
}

/** Opens the output for `use`. If that fails, a file is removed. */
export async function withOutput<T>(
  output: PdfOutput,
  { overwrite }: PdfEditOptions,
  use: (write: Write) => Promise<T>,
): Promise<T> {
  if ((typeof output === "string" && output !== "") || output instanceof URL) {
    const file = new NewFile(output, overwrite);
    try {
      const result = await use((chunk) => file.write(chunk));
      await file.publish();
      return result;
    } catch (error) {
      file.discard();
      throw error;
    }
  }
  if (typeof output !== "object" || output === null || !("write" in output || "getWriter" in output)) {
    throw new QuernError("CONFIG", "the output must be a path, a file: URL or a stream");
  }
  const sink = new StreamSink(output);
  return use(async (chunk) => {
    try {
      sink.send(chunk);
      await sink.settle();
    } catch (cause) {
      throw new QuernError("HANDLER", `writing the new file failed: ${messageOf(cause)}`, { cause });
    }
  });
}

/** An edit of one input. `edit` makes its checks, and then gives the new file's parts. */
export function editInto(
  source: Source,
  output: PdfOutput,
  options: PdfEditOptions,
  edit: (pdf: EditablePdf, input: Input) => Iterable<Part> | Promise<Iterable<Part>>,
): Promise<Outcome<void>> {
  return withOutput(output, options, (write) =>
    withPdf(source, options, async (pdf, input) => writeParts(await edit(pdf, input), write, input)),
  );
}
