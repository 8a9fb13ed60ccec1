import { QuernError } from "@quern/core";
import type { Item, ItemIterator } from "../contracts.js";
import { retryLaterOf } from "../retries.js";
import type { ItemSource } from "./addresses.js";
import { downloadOf, hintsIn, requestUndecoded } from "./download.js";
import { S3Client } from "./s3-client.js";

const ETAG = "etag:";

/** The mark goes through a queue with the item, to a worker that has not listed the input. */
type S3Item = Item & { readonly isOnlyObject?: true };

/** Only an ETag that looks like an MD5, or like one of parts, is taken to stand for the bytes in other buckets too. */
function versionOf(etag: string, modified: string): Pick<Item, "checksum" | "modified"> {
  return /^"?[\da-f]{32}(?:-\d+)?"?$/.test(etag)
    ? { checksum: ETAG + etag.replaceAll('"', "") }
    : { modified: `${etag} ${modified}` };
}

/** `avoid` has the addresses that the run itself writes. */
export function s3Source(address: string, avoid: readonly string[] = []): ItemIterator & ItemSource {
  const client = new S3Client(address);
  const avoided = avoid.map((each) => new S3Client(each).address).filter((each) => each.startsWith(client.address));
  if (avoided.includes(client.address)) {
    throw new QuernError(
      "CONFIG",
      "the output and the cache cannot be the input folder itself; a folder inside it will do",
    );
  }
  // An address that does not end in a slash may be that of one object.
  const [, folder, lastName] = /^(s3:\/\/[^/]+\/(?:.*\/)?)([^/]+)$/is.exec(address) ?? [];
  const parent = folder ? new S3Client(folder) : client;
  let isOneObject = false;
  const clientOf = ({ isOnlyObject }: S3Item): S3Client => (isOnlyObject ? parent : client);
  const describe = async (item: S3Item, signal: AbortSignal, tolerate: number[] = []): Promise<S3Item | undefined> => {
    const { ok, headers } = await clientOf(item).object("HEAD", item.id, { signal, tolerate });
    const version = versionOf(headers.get("ETag") ?? "", headers.get("Last-Modified") ?? "");
    return ok ? { ...item, size: Number(headers.get("Content-Length")), ...version } : undefined;
  };
  return {
    get address(): string {
      return (isOneObject ? parent : client).address;
    },
    repeatable: true,
    covers: (id) => !isOneObject || id === lastName,
    async *items(attempt, signal) {
      let isEmpty = true;
      let refusal: unknown;
      try {
        for await (const { key, size, modified, etag } of client.list(attempt, signal)) {
          isEmpty = false;
          if (!avoided.some((each) => (client.address + key).startsWith(each)))
            yield { id: key, size, ...versionOf(etag, modified) };
        }
      } catch (error) {
        // The right to read an object does not bring the right to list.
        if (!isEmpty || retryLaterOf(error) || !/\(AccessDenied\)/.test(String(error))) throw error;
        refusal = error;
      }
      const only =
        isEmpty &&
        lastName &&
        (await attempt(() => describe({ id: lastName, isOnlyObject: true }, signal, [403, 404])));
      isOneObject = Boolean(only);
      if (only) yield only;
      else if (refusal) throw refusal;
    },
    describe: async (item, signal) => (await describe(item, signal)) ?? {},
    async fetch(item, signal) {
      const { id, checksum, name } = item;
      // Newer bytes must not be cached under the checksum of older ones.
      const headers: Record<string, string> = checksum?.startsWith(ETAG)
        ? { "If-Match": `"${checksum.slice(ETAG.length)}"` }
        : {};
      const response = await clientOf(item).object("GET", id, {
        headers,
        signal,
        tolerate: [412],
        send: requestUndecoded,
      });
      if (!response.ok) throw new QuernError("IO", "it changed after it was listed; run again");
      return downloadOf(response, { ...hintsIn(response.headers), ...(name && { name }) });
    },
  };
}
