import { createHash, getFips } from "node:crypto";
import { createRequire } from "node:module";
import { buffer, text } from "node:stream/consumers";
import { QuernError } from "@quern/core";
import type { Bytes } from "../contracts.js";
import { unfitOutput } from "../io-error.js";
import { RetryLater } from "../retries.js";
import { errorCodeIn, pageOf, refusalOf, regionIn, type S3Object } from "./s3-answers.js";
import { S3Credentials } from "./s3-credentials.js";
import { bucketUrlOf, type Credentials, readS3Settings } from "./s3-settings.js";
import { bodyOf, webRequest } from "./web-request.js";

export interface S3Request {
  /** With its question mark. */
  readonly query?: string;
  /** Makes the request in place of `webRequest`. */
  readonly send?: typeof webRequest;
  readonly headers?: Record<string, string>;
  readonly content?: Bytes;
  readonly signal?: AbortSignal | undefined;
  /** Statuses that are answers and not errors. */
  readonly tolerate?: readonly number[];
}

const SEND_AT_ONCE_BYTES = 2 ** 20;
const LONGEST_KEY_BYTES = 1024;

function loadSigner(): typeof import("aws4fetch").AwsV4Signer {
  try {
    return createRequire(import.meta.url)("aws4fetch").AwsV4Signer;
  } catch (cause) {
    throw new QuernError("CONFIG", "S3 needs more to be installed beside Quern: npm install aws4fetch", { cause });
  }
}

/** The objects under `s3://bucket/prefix`. */
export class S3Client {
  readonly address: string;
  readonly #bucket: string;
  readonly #prefix: string;
  readonly #signer = loadSigner();
  readonly #settings = readS3Settings();
  readonly #credentials = new S3Credentials(this.#settings);
  readonly #signingKeys = new Map<string, ArrayBuffer>();
  /** That of the settings, until S3 says that the bucket is in another. */
  #region = this.#settings.region;
  #hasAnswered = false;

  constructor(address: string) {
    const [, bucket, path = ""] = /^s3:\/\/([\w.-]+)(?:\/(.*))?$/is.exec(address) ?? [];
    if (!bucket) throw new QuernError("CONFIG", "an S3 address is s3://BUCKET/FOLDER, without credentials");
    this.#bucket = bucket;
    this.#prefix = path === "" || path.endsWith("/") ? path : `${path}/`;
    if (!fitsUrl(`${bucket}/${this.#prefix}`))
      throw new QuernError("CONFIG", "an S3 address cannot have . or .. as a folder");
    this.address = `s3://${bucket}/${this.#prefix}`;
  }

  async object(method: string, key: string, request: S3Request = {}): Promise<Response> {
    const whole = this.#prefix + key;
    if (!fitsUrl(whole)) throw unfitOutput("its key has a segment that a URL cannot hold, such as ..", "EINVAL");
    if (Buffer.byteLength(whole) > LONGEST_KEY_BYTES)
      throw unfitOutput("its key is longer than S3's 1,024 bytes", "ENAMETOOLONG");
    // A streamed upload cannot see a redirect, so the region has to be known first.
    if (isStreamed(request.content) && !this.#hasAnswered)
      await this.object("HEAD", key, { signal: request.signal, tolerate: [403, 404] });
    return this.#send(method, `/${whole.split("/").map(encodeURIComponent).join("/")}${request.query ?? ""}`, request);
  }

  /** The keys are without the client's prefix, and start with `folder`. */
  async *list(
    attempt: <T>(request: () => Promise<T>) => Promise<T>,
    signal?: AbortSignal,
    folder = "",
  ): AsyncGenerator<S3Object> {
    let token = "";
    do {
      const next = token && `&continuation-token=${encodeURIComponent(token)}`;
      const query = `?list-type=2&encoding-type=url&prefix=${encodeURIComponent(this.#prefix + folder)}${next}`;
      const page = await attempt(async () => {
        const response = await this.#send("GET", query, { signal });
        return pageOf(response, await text(bodyOf(response, signal)), this.address);
      });
      if (token && page.token === token) throw new QuernError("IO", `the listing of ${this.address} repeats a page`);
      for (const { key, ...rest } of page.objects) {
        // Consoles make an empty object to stand for a folder.
        if (rest.size > 0 || !key.endsWith("/")) yield { key: key.slice(this.#prefix.length), ...rest };
      }
      token = page.token;
    } while (token);
  }

  async #send(method: string, path: string, request: S3Request, mayMove = true): Promise<Response> {
    const { signal, tolerate = [] } = request;
    const region = this.#region;
    const credentials = await this.#credentials.get();
    const response = await this.#ask(method, path, region, credentials, request);
    const body = response.ok && method === "GET" ? "" : await text(bodyOf(response, signal));
    const actual = response.ok ? undefined : regionIn(response, body);
    if (mayMove && actual && actual !== region) {
      this.#region = actual;
      return this.#send(method, path, request, false);
    }
    const code = errorCodeIn(body);
    if (code === "ExpiredToken" && this.#credentials.renew(credentials))
      throw new RetryLater(`${this.address} answered ExpiredToken`);
    if (response.ok ? code : !tolerate.includes(response.status) || code === "NoSuchBucket")
      throw refusalOf(response, code, this.address, credentials !== undefined);
    this.#hasAnswered = true;
    return method === "POST" ? new Response(body) : response;
  }

  async #ask(
    method: string,
    path: string,
    region: string,
    credentials: Credentials | undefined,
    request: S3Request,
  ): Promise<Response> {
    const { content, signal, send = webRequest } = request;
    const { endpoint, addressing } = this.#settings;
    const headers = { ...request.headers, ...(content && method === "PUT" && (await checksumOf(content))) };
    const plain = { method, url: bucketUrlOf(this.#bucket, region, endpoint, addressing) + path, headers };
    const signed = credentials
      ? await new this.#signer({ ...plain, ...credentials, service: "s3", region, cache: this.#signingKeys }).sign()
      : plain;
    const sent = new Headers(signed.headers);
    // A proxy that compresses would change the ETag and hide the size.
    sent.set("Accept-Encoding", "identity");
    if (content) sent.set("Content-Length", String(content.size));
    return send(new URL(signed.url), {
      method,
      headers: sent,
      signal,
      ...(content && (await uploadOf(content))),
    });
  }
}

/** A URL would resolve `.` and `..`, and so name another object. */
const fitsUrl = (key: string): boolean => !/(?:^|\/)\.\.?(?:\/|$)|\p{Cs}/u.test(key);

const isStreamed = (content: Bytes | undefined): boolean => (content?.size ?? 0) > SEND_AT_ONCE_BYTES;

/** The signature does not cover the body, and a bucket with Object Lock refuses an upload that has no checksum. */
export async function checksumOf(content: Bytes): Promise<Record<string, string>> {
  const [header, algorithm] = getFips() ? ["x-amz-checksum-sha256", "sha256"] : ["Content-MD5", "md5"];
  const hash = createHash(algorithm);
  for await (const chunk of content.chunks()) hash.update(chunk);
  return { [header]: hash.digest("base64") };
}

async function uploadOf(content: Bytes): Promise<RequestInit> {
  if (!isStreamed(content)) return { body: await buffer(content.chunks()) };
  // Unless it can meet neither a redirect nor a window, fetch keeps a copy of all that it sends.
  return { body: content.chunks(), duplex: "half", redirect: "error", window: null };
}
