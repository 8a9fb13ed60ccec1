import { deflateRawSync, inflateRawSync } from "node:zlib";
import type { Warning } from "@quern/core";
import type { Emitter, Output, OutputLabel } from "../contracts.js";
import { unfitOutput } from "../io-error.js";
import { RequestPolicy } from "../retries.js";
import type { StoreOptions } from "./addresses.js";
import { refuseIfAnothers } from "./output-owner.js";
import { ATTACHMENTS, outputPathsOf } from "./output-path.js";
import { S3Client } from "./s3-client.js";
import { upload } from "./s3-upload.js";

const STAMP = "x-amz-meta-quern-stamp-1";
const ORIGIN = "x-amz-meta-quern-origin-1";
/** S3 allows an object 2 KB of metadata, names included. */
const ORIGIN_BYTES = 1900;
const RETRIES_FOR_A_COUNT = 3;
const EXTENSION = /(?:\.chunks|\.blocks)?\.json$|\.(?:md|txt|html|xml)$/;
/** As `outputPathsOf` mends a name, or spells a web address. */
const MAY_DIFFER_FROM_ID = /~[\da-f]{12}|^https?\//;
const TYPES: Readonly<Record<string, string>> = {
  ".json": "application/json",
  ".md": "text/markdown; charset=utf-8",
  ".txt": "text/plain; charset=utf-8",
  ".html": "text/html; charset=utf-8",
  ".xml": "application/xhtml+xml",
};

type Origin = Pick<Output, "id" | "extension" | "source"> & { readonly warnings: readonly Warning[] };

/** With as many of the warnings as fit. */
function encodeOrigin({ id, extension, source, warnings = [] }: Output): string {
  for (let count = warnings.length; ; count = Math.floor(count * 0.75)) {
    const origin: Origin = { id, extension, source, warnings: warnings.slice(0, count) };
    const encoded = deflateRawSync(JSON.stringify(origin)).toString("base64");
    if (encoded.length <= ORIGIN_BYTES) return encoded;
    if (count === 0) throw unfitOutput("its id is too long for S3's metadata", "ENAMETOOLONG");
  }
}

function originIn(headers: Headers): Origin | undefined {
  const encoded = headers.get(ORIGIN);
  return encoded ? JSON.parse(inflateRawSync(Buffer.from(encoded, "base64")).toString()) : undefined;
}

/** An object appears whole or not at all, and carries its own stamp and origin. */
export class S3Emitter implements Emitter {
  readonly #client: S3Client;
  /** A run that only counts what is gone does not wait minutes for that. */
  readonly #listing: RequestPolicy;
  /** For parts. Whole calls are repeated by the caller. */
  readonly #policy: RequestPolicy;
  readonly #dropsAttachments: boolean;

  /** With `dropsAttachments`, those that a document no longer has are removed when it is written. */
  constructor(address: string, { retries, prune }: StoreOptions, dropsAttachments: boolean) {
    this.#client = new S3Client(address);
    this.#policy = new RequestPolicy(retries);
    this.#listing = new RequestPolicy(retries ?? (prune ? undefined : RETRIES_FOR_A_COUNT));
    this.#dropsAttachments = dropsAttachments;
  }

  async has(label: OutputLabel, signal: AbortSignal): Promise<boolean> {
    return (await this.warningsOf(label, signal)) !== undefined;
  }

  async warningsOf(label: OutputLabel, signal: AbortSignal): Promise<readonly Warning[] | undefined> {
    const headers = await this.#headersOf(outputPathsOf(label).file, signal);
    const origin = originIn(headers);
    if (headers.get(STAMP) === label.stamp) return origin?.warnings ?? [];
    refuseIfAnothers(label, origin?.source);
    return undefined;
  }

  async emit(output: Output, signal: AbortSignal): Promise<void> {
    const { file, attachments } = outputPathsOf(output);
    const headers = {
      [STAMP]: output.stamp,
      ...(output.source !== undefined && { [ORIGIN]: encodeOrigin(output) }),
      "Content-Type": TYPES[file.slice(file.lastIndexOf("."))] ?? "",
    };
    const keys = output.attachments.map(({ name }) => `${attachments}/${name}`);
    if (this.#dropsAttachments) await this.#removeAttachments(attachments, new Set(keys), signal);
    for (const content of output.attachments)
      await upload(this.#client, `${attachments}/${content.name}`, content, { signal }, this.#policy);
    await upload(this.#client, file, output, { headers, signal }, this.#policy);
  }

  async *outputs(source: string, isKept: (id: string) => boolean, signal: AbortSignal): AsyncGenerator<OutputLabel> {
    for await (const { key } of this.#list("", signal)) {
      // A key is mostly its id and an extension, which saves a request for each document that is still there.
      if (!EXTENSION.test(key) || key.includes(`${ATTACHMENTS}/`)) continue;
      const id = key.replace(EXTENSION, "");
      if (!MAY_DIFFER_FROM_ID.test(id) && isKept(id)) continue;
      const headers = await this.#listing.attempt(() => this.#headersOf(key, signal), signal);
      const origin = originIn(headers);
      if (origin?.source === source && outputPathsOf(origin).file === key)
        yield { id: origin.id, extension: origin.extension, source, stamp: headers.get(STAMP) ?? "" };
    }
  }

  async remove(label: OutputLabel, signal: AbortSignal): Promise<void> {
    const { file, attachments } = outputPathsOf(label);
    // The main object goes last, since only it says where they came from.
    await this.#removeAttachments(attachments, new Set(), signal);
    await this.#client.object("DELETE", file, { signal, tolerate: [404] });
  }

  async #headersOf(key: string, signal: AbortSignal): Promise<Headers> {
    // Without the right to list, a missing object is a 403.
    return (await this.#client.object("HEAD", key, { signal, tolerate: [403, 404] })).headers;
  }

  #list(folder: string, signal: AbortSignal): ReturnType<S3Client["list"]> {
    return this.#client.list((request) => this.#listing.attempt(request, signal), signal, folder);
  }

  async #removeAttachments(folder: string, kept: ReadonlySet<string>, signal: AbortSignal): Promise<void> {
    for await (const { key } of this.#list(`${folder}/`, signal))
      if (!kept.has(key)) await this.#client.object("DELETE", key, { signal, tolerate: [404] });
  }
}
