import type { ParseCache } from "../contracts.js";
import { RequestPolicy } from "../retries.js";
import { CACHE_KEY } from "./file-cache.js";
import { S3Client } from "./s3-client.js";
import { upload } from "./s3-upload.js";
import { bodyOf } from "./web-request.js";

export function s3Cache(address: string): ParseCache {
  const client = new S3Client(address);
  const pathOf = (key: string): string => `${key.slice(0, 3)}/${key}`;
  return {
    async get(key, signal) {
      const response = await client.object("GET", pathOf(key), { signal, tolerate: [404] });
      return response.ok ? bodyOf(response, signal) : undefined;
    },
    put: (key, content, signal) => upload(client, pathOf(key), content, { signal }, new RequestPolicy(0)),
    delete: async (key) => void (await client.object("DELETE", pathOf(key), { tolerate: [404] })),
    async *entries() {
      const policy = new RequestPolicy();
      for await (const { key: path, size, modified } of client.list((request) => policy.attempt(request))) {
        const key = path.slice(4);
        if (CACHE_KEY.test(key) && path === pathOf(key)) yield { key, size, modified: new Date(modified) };
      }
    },
  };
}
