import { basename } from "node:path/posix";
import { unescape as percentDecoded } from "node:querystring";
import { QuernError, type Source } from "@quern/core";
import { itemsOfList } from "../batch/item-list.js";
import type { Fetcher, Item, ItemIterator } from "../contracts.js";
import { RetryLater } from "../retries.js";
import { downloadOf, hintsIn, requestUndecoded } from "./download.js";
import { asWindowsText } from "./file-names.js";
import { statusError } from "./web-request.js";

const MOST_REDIRECTS = 10;
const REDIRECTS = [301, 302, 303, 307, 308];
/** Other successes carry a part of it, a promise of it, or nothing. */
const WHOLE_DOCUMENT = [200, 203];

const nameIn = (url: URL): string => percentDecoded(basename(url.pathname));

/** Documents on the web. The address is that of a list of them, and the base of the addresses in it. */
export class HttpSource implements ItemIterator, Fetcher {
  readonly address: string;
  readonly #list: URL;
  readonly #hosts: readonly string[];
  readonly #authorization = process.env.QUERN_HTTP_AUTHORIZATION?.trim();

  /** Only the address's own host and `allowedHosts` are ever asked, each as `name` or `name:port`. */
  constructor(address: string, allowedHosts: readonly string[] = []) {
    if (!URL.canParse(address)) throw new QuernError("CONFIG", "the input's address is not a valid URL");
    this.#list = new URL(address);
    if (this.#list.username || this.#list.password) {
      throw new QuernError("CONFIG", "put credentials in QUERN_HTTP_AUTHORIZATION, not in the address");
    }
    // fetch would refuse it with a message that quotes it.
    if (/[^ -~]/.test(this.#authorization ?? ""))
      throw new QuernError("CONFIG", "QUERN_HTTP_AUTHORIZATION must be one line of ASCII");
    this.address = new URL(".", this.#list).href;
    this.#hosts = [this.#list.host, ...allowedHosts.map((host) => host.toLowerCase())];
  }

  async *items(attempt: <T>(request: () => Promise<T>) => Promise<T>, signal: AbortSignal): AsyncGenerator<Item> {
    // Read whole, since no server keeps a download open for as long as a run takes.
    const download = async (): Promise<Uint8Array[]> => {
      const response = await this.#get(this.#list, signal);
      if (response.headers.get("Content-Type")?.startsWith("text/html")) {
        await response.body?.cancel();
        throw new QuernError("CONFIG", "the input's address must be that of a plain list of documents; or give --list");
      }
      const chunks: Uint8Array[] = [];
      for await (const chunk of downloadOf(response, {}, signal)) chunks.push(chunk);
      return chunks;
    };
    yield* itemsOfList(await attempt(download), (line) => this.idOf(line));
  }

  /** The id of an address in a list: relative where it lies under the base. */
  idOf(line: string): string {
    const address = asWindowsText(line);
    // An id is shown and queued. One with credentials is refused later, and must not give them away.
    const href = (URL.parse(address, this.address)?.href ?? address).replace(/(?<=^\w+:\/\/)[^/]*@/, "***@");
    const rest = href.slice(this.address.length);
    return href.startsWith(this.address) && URL.parse(rest, this.address)?.href === href ? rest : href;
  }

  async describe({ id }: Item, signal: AbortSignal): Promise<Omit<Item, "id">> {
    const url = this.#urlOf(id);
    const response = await this.#follow(url, "HEAD", signal);
    const error = response.ok ? undefined : statusError(response, "the server");
    if (error instanceof RetryLater) throw error;
    // An ETag is unique only to its address, so it is no checksum. Some servers refuse HEAD and still serve GET.
    const marks = error ? [] : ["ETag", "Last-Modified"].flatMap((name) => response.headers.get(name) ?? []);
    const { name = nameIn(url), type } = error ? {} : hintsIn(response.headers);
    return { name, type, modified: marks.join(" ") || undefined };
  }

  async fetch({ id, name }: Item, signal: AbortSignal): Promise<Source> {
    const url = this.#urlOf(id);
    const response = await this.#get(url, signal);
    const hints = hintsIn(response.headers);
    // A name that a list gave stands.
    return downloadOf(response, name && name !== nameIn(url) ? { ...hints, name } : hints);
  }

  #urlOf(address: string, base: string | URL = this.address): URL {
    const url = URL.parse(address, String(base));
    if (!url || !/^https?:$/.test(url.protocol) || url.username || url.password) {
      throw new QuernError("IO", "it is not an http or https address without credentials");
    }
    const withPort = `${url.hostname}:${url.port || (url.protocol === "https:" ? 443 : 80)}`;
    if (this.#hosts.includes(url.host) || this.#hosts.includes(withPort)) return url;
    throw new QuernError("IO", `the host ${url.host} is not allowed; if you trust it, add --allow-host ${url.host}`);
  }

  async #get(url: URL, signal: AbortSignal): Promise<Response> {
    const response = await this.#follow(url, "GET", signal);
    if (WHOLE_DOCUMENT.includes(response.status)) return response;
    await response.body?.cancel();
    throw statusError(response, "the server");
  }

  async #follow(first: URL, method: string, signal: AbortSignal): Promise<Response> {
    for (let url = first, hops = 0; hops <= MOST_REDIRECTS; hops++) {
      const authorization = url.origin === this.#list.origin && this.#authorization;
      const response = await requestUndecoded(url, { method, signal, headers: authorization ? { authorization } : {} });
      const location = response.headers.get("Location");
      if (!location || !REDIRECTS.includes(response.status)) return response;
      await response.body?.cancel();
      // A header is read a byte at a time, and servers put UTF-8 in this one.
      url = this.#urlOf(
        location.replace(/[\x80-\xff]/g, (byte) => `%${byte.charCodeAt(0).toString(16)}`),
        url,
      );
    }
    throw new QuernError("IO", `it is redirected more than ${MOST_REDIRECTS} times`);
  }
}
