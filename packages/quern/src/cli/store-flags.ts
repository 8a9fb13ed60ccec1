// What the batch, worker and cache commands share.
import { QuernError } from "@quern/core";
import { parseSize, type Store } from "@quern/pipes";
import { usageError } from "./arguments.js";
import { loadModule } from "./load-module.js";

export const STORE_FLAGS = { store: { type: "string", multiple: true } } as const;

export const QUEUE_FLAGS = {
  queue: { type: "string" },
  "queue-name": { type: "string" },
  workers: { type: "string" },
  concurrency: { type: "string" },
} as const;

export const S3_HELP = `s3: addresses need the package aws4fetch, and read AWS_ACCESS_KEY_ID, AWS_SECRET_ACCESS_KEY, AWS_SESSION_TOKEN,
AWS_REGION and AWS_ENDPOINT_URL. Profiles and roles also need @aws-sdk/credential-provider-node.`;

export const INDEX_HELP =
  "An index reads QUERN_INDEX_USER and QUERN_INDEX_PASSWORD, or QUERN_INDEX_API_KEY, and QUERN_INDEX_CA.";

export function sizeOf(flag: string, text: string | undefined): number | undefined {
  const size = text === undefined ? undefined : parseSize(text);
  if (text !== undefined && size === undefined) throw usageError(`--${flag} takes a size, such as 500M or 20G`);
  return size;
}

/** The address with the password in QUERN_REDIS_PASSWORD, which other users of the machine cannot see. */
export function queueOf(address: string | undefined): string | undefined {
  const url = URL.parse(address ?? "");
  const password = process.env.QUERN_REDIS_PASSWORD;
  if (!url || !password) return address;
  url.password ||= encodeURIComponent(password);
  return url.href;
}

/** The default export of each module. */
export function loadStores(modules: readonly string[] = []): Promise<Store[]> {
  return Promise.all(
    modules.map(async (module) => {
      const loaded = await loadModule("store", module, (exports: { default?: Store }) => exports);
      if (typeof loaded.default?.scheme === "string") return loaded.default;
      throw new QuernError("CONFIG", `the default export of ${module} must be a store, with a scheme`);
    }),
  );
}
