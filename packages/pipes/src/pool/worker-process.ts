import { type ChildProcess, spawn } from "node:child_process";
import { existsSync } from "node:fs";
import type { Socket } from "node:net";
import { fileURLToPath } from "node:url";
import { QuernError } from "@quern/core";
import { removeQuietly } from "../scratch-folder.js";
import { FrameReader, frameOf, LIFELINE, REPLIES, REQUESTS, type Reply, type Request } from "./protocol.js";

const MAIN = fileURLToPath(new URL("../../dist/pool/worker-main.js", import.meta.url));
const HAS_GROUPS = process.platform !== "win32";
const BUSY_POLL_MS = 20;
const IDLE_POLL_MS = 1000;
/** With its heap capped below the memory limit, V8 collects garbage before the limit is in danger. */
const HEAP_SHARE = 0.8;
/** Twice V8's room for young objects halves its collections, where the memory limit can spare it. */
const ROOMY_HEAP = ["--max-semi-space-size=32"];
const ROOMY_MB = 1024;
const OUT_OF_MEMORY =
  /JavaScript heap out of memory|Fatal (?:JavaScript|process) out of memory|invalid (?:array|size)/i;

export interface WorkerEvents {
  /** Nothing more is read until a returned promise settles. */
  onReply(reply: Reply): void | Promise<void>;
  /** The process is gone, or has been told to go. Called once. */
  onEnd(error: QuernError): void;
}

/** Throws if worker processes cannot be started from here. */
export function checkWorkersCanRun(): void {
  if (existsSync(MAIN)) return;
  throw new QuernError(
    "CONFIG",
    "the pool, batch runs and the server start processes from Quern's own files, which a bundle does not have; " +
      "install Quern beside the bundle and leave it external (--external:quern)",
  );
}

/** One child process: its pipes, its memory and its end. It never keeps the parent alive by itself. */
export class WorkerProcess {
  /** Settles once the process and its temporary files are gone. */
  readonly gone: Promise<void>;
  readonly #child: ChildProcess;
  readonly #memoryMb: number;
  readonly #events: WorkerEvents;
  #poll: NodeJS.Timeout | undefined;
  #outOfMemory = false;
  #hasReplied = false;
  #ended = false;
  #exited = false;

  /** `folder` becomes the worker's temporary folder. */
  constructor(folder: string, memoryMb: number, events: WorkerEvents) {
    this.#memoryMb = memoryMb;
    this.#events = events;
    const heapCap = memoryMb < Infinity ? [`--max-old-space-size=${Math.floor(memoryMb * HEAP_SHARE)}`] : [];
    this.#child = spawn(process.execPath, [...heapCap, ...(memoryMb >= ROOMY_MB ? ROOMY_HEAP : []), MAIN], {
      stdio: ["ignore", "ignore", "pipe", "pipe", "pipe", "pipe"],
      env: { ...process.env, TMPDIR: folder, TEMP: folder, TMP: folder },
      // A group of its own, so that whatever a plugin starts ends with the worker, and Ctrl-C reaches only the parent.
      detached: HAS_GROUPS,
      windowsHide: true,
    });
    const exit = new Promise<string>((resolve) => {
      this.#child.on("exit", (code, signal) => resolve(signal ? `was ended by ${signal}` : `exited with code ${code}`));
      this.#child.on("error", (error) => resolve(`could not start (${error.message})`));
    });
    this.gone = exit.then(() => {
      this.#signalGroup();
      this.#exited = true;
      removeQuietly(folder);
    });
    this.#child.unref();
    // Without descriptors to spare, Node makes no pipes and reports an error.
    const listening = this.#child.stdio?.[REPLIES] ? this.#listen() : undefined;
    void Promise.all([exit, listening]).then(([how]) => this.stop(this.#explain(how)));
  }

  get pid(): number | undefined {
    return this.#child.pid;
  }

  /** Throws if `request` cannot be cloned. */
  send(request: Request): void {
    this.#pipe(REQUESTS)?.write(frameOf(request));
  }

  /** A busy worker's memory is watched closely, and it keeps the parent alive. */
  setBusy(busy: boolean): void {
    clearInterval(this.#poll);
    if (this.#ended) return;
    this.#poll = setInterval(() => this.#pipe(LIFELINE)?.write("?"), busy ? BUSY_POLL_MS : IDLE_POLL_MS);
    if (!busy) this.#poll.unref();
  }

  stop(reason: QuernError): void {
    if (this.#ended) return;
    this.#ended = true;
    clearInterval(this.#poll);
    this.#child.ref();
    this.#signalGroup();
    // Only after its exit: a watchdog that sees its lifeline close removes the whole pool's files.
    void this.gone.then(() => {
      for (const pipe of this.#child.stdio ?? []) pipe?.destroy();
    });
    this.#events.onEnd(reason);
  }

  #pipe(descriptor: number): Socket | undefined {
    return (this.#child.stdio?.[descriptor] ?? undefined) as Socket | undefined;
  }

  async #listen(): Promise<void> {
    const STDERR = 2;
    // A broken pipe says nothing that the exit does not say better.
    for (const descriptor of [STDERR, REQUESTS, REPLIES, LIFELINE])
      this.#pipe(descriptor)
        ?.on("error", () => {})
        .unref();
    // What a worker prints may quote a document, so it is looked at and never kept.
    const stderr = this.#pipe(STDERR)?.on("data", (chunk) => {
      this.#outOfMemory ||= OUT_OF_MEMORY.test(chunk.toString("latin1"));
    });
    const stderrClosed = new Promise((resolve) => stderr?.on("close", resolve));
    this.#pipe(LIFELINE)?.on("data", (chunk) => {
      const residentBytes = Math.max(...chunk.toString("latin1").split("\n").map(Number));
      if (residentBytes > this.#memoryMb * 2 ** 20) this.stop(this.#memoryError());
    });
    await this.#readReplies();
    const STDERR_PATIENCE_MS = 100;
    await Promise.race([stderrClosed, new Promise((resolve) => setTimeout(resolve, STDERR_PATIENCE_MS).unref())]);
  }

  async #readReplies(): Promise<void> {
    const reader = new FrameReader<Reply>();
    try {
      for await (const chunk of this.#pipe(REPLIES) ?? []) {
        this.#hasReplied = true;
        for (const reply of reader.read(chunk)) if (!this.#ended) await this.#events.onReply(reply);
      }
    } catch (cause) {
      this.stop(new QuernError("CRASHED", "the worker process sent something unreadable", { cause }));
    }
  }

  #signalGroup(): void {
    const { pid } = this.#child;
    if (pid === undefined || this.#exited) return;
    try {
      if (HAS_GROUPS) process.kill(-pid, "SIGKILL");
      else this.#child.kill("SIGKILL");
    } catch {
      // It has already gone.
    }
  }

  #explain(how: string): QuernError {
    if (this.#outOfMemory && !how.startsWith("exited with code 0")) return this.#memoryError();
    const { bun, deno } = process.versions;
    if ((bun || deno) && !this.#hasReplied) {
      const runtime = bun ? `Bun ${bun}` : `Deno ${deno}`;
      const advice = "it needs Node's pipes and threads, so use Node, Bun 1.5, Deno 2.9 or later";
      return new QuernError("CONFIG", `the worker process ${how} as it started on ${runtime}; ${advice}`);
    }
    return new QuernError("CRASHED", `the worker process ${how}; other documents are not affected`);
  }

  #memoryError(): QuernError {
    const reason = `parsing needed more than ${this.#memoryMb} MiB of memory; if you trust the file, raise memoryMb (--memory-mb)`;
    return new QuernError("LIMIT", reason);
  }
}
