import { closeSync, constants, existsSync, openSync, statSync, writeSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import type { Emitter, Output } from "../contracts.js";
import { ioError, systemCodeOf } from "../io-error.js";
import { lineHeadOf } from "./line-index.js";

const STANDARD_OUTPUT = /^\/(?:dev\/(?:stdout|fd\/1)|proc\/self\/fd\/1)$/;
const LONGEST_WAIT_MS = 100;

/** Whether `path` can be written to but not read back: standard output, a pipe or a device. */
export function isStream(path: string): boolean {
  if (STANDARD_OUTPUT.test(path)) return true;
  const stats = existsSync(path) ? statSync(path) : undefined;
  return stats !== undefined && !stats.isFile() && !stats.isDirectory();
}

/** JSON Lines to a stream. It keeps nothing, so each run writes every document. */
export class JsonLinesStream implements Emitter {
  readonly #path: string;
  #descriptor = 1;
  #writing: Promise<unknown> = Promise.resolve();

  constructor(path: string) {
    this.#path = path;
  }

  async open(signal?: AbortSignal): Promise<void> {
    // Standard output may be a socket, which cannot be opened by its name. Making its stream makes it non-blocking.
    if (STANDARD_OUTPUT.test(this.#path)) this.#descriptor = process.stdout.fd;
    else {
      // ENXIO: the pipe has no reader yet.
      const open = (): number => openSync(this.#path, constants.O_WRONLY | constants.O_NONBLOCK);
      this.#descriptor = await this.#whenReady(open, statSync(this.#path).isFIFO() ? "ENXIO" : "EAGAIN", signal);
    }
  }

  emit(output: Output, signal: AbortSignal): Promise<void> {
    const written = this.#writing.then(async () => {
      await this.#write(Buffer.from(lineHeadOf(output)), signal);
      for await (const chunk of output.chunks()) await this.#write(chunk, signal);
      await this.#write(Buffer.from("}\n"), signal);
    });
    this.#writing = written.catch(() => {});
    return written;
  }

  async close(): Promise<void> {
    await this.#writing;
    if (!STANDARD_OUTPUT.test(this.#path)) closeSync(this.#descriptor);
  }

  async #write(bytes: Uint8Array, signal: AbortSignal): Promise<void> {
    for (let done = 0; done < bytes.length; )
      done += await this.#whenReady(() => writeSync(this.#descriptor, bytes, done), "EAGAIN", signal);
  }

  /** Asks again and again, since a call that waited in the system could not be stopped by a signal. */
  async #whenReady(act: () => number, notYet: string, signal: AbortSignal | undefined): Promise<number> {
    for (let waitMs = 1; ; waitMs = Math.min(2 * waitMs, LONGEST_WAIT_MS)) {
      signal?.throwIfAborted();
      try {
        return act();
      } catch (error) {
        if (systemCodeOf(error) !== notYet) throw ioError(`write ${this.#path}`, error);
      }
      await sleep(waitMs);
    }
  }
}
