import type { Transform } from "node:stream";
import { createBrotliDecompress, createInflate, createInflateRaw, type Zlib } from "node:zlib";
import { STEP_BYTES } from "./history.js";
import type { Decoder, StreamReader } from "./stream-reader.js";

export const inflateRaw: Decoder = (input) => drive(createInflateRaw({ chunkSize: STEP_BYTES }), input);
export const decodeZlib: Decoder = (input) => drive(createInflate({ chunkSize: STEP_BYTES }), input);
export const decodeBrotli: Decoder = (input) => drive(createBrotliDecompress({ chunkSize: STEP_BYTES }), input);

/** Runs one of Node's decoders, and leaves `input` just after the end of the compressed data. */
async function* drive(engine: Transform & Zlib, input: StreamReader): AsyncGenerator<Uint8Array> {
  let wake = (): void => {};
  let isBusy = false;
  const onDone = (): void => {
    isBusy = false;
    wake();
  };
  engine
    .on("readable", () => wake())
    .on("error", onDone)
    .on("end", onDone);
  try {
    for (let hasMore = true; hasMore; ) {
      hasMore = await input.fill(1);
      const before = engine.bytesWritten;
      isBusy = !engine.readableEnded;
      if (!isBusy) return;
      if (hasMore) engine.write(input.bytes, onDone);
      else engine.end();
      for (;;) {
        const output: Buffer | null = engine.read();
        if (output) yield output;
        else if (engine.errored) throw hasMore ? input.damaged(engine.errored.message.toLowerCase()) : input.cutShort();
        else if (!isBusy) break;
        else
          await new Promise<void>((resolve) => {
            wake = resolve;
          });
      }
      input.consume(engine.bytesWritten - before);
      if (input.bytes.length > 0) return;
    }
  } finally {
    engine.destroy();
  }
}
