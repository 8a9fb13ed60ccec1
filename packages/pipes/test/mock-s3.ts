// A bucket in memory, for tests that need only Node. The system tests ask s3rver.
import { createHash } from "node:crypto";
import { buffer } from "node:stream/consumers";
import { onTestFinished, vi } from "vitest";
import { webServer } from "./runs.js";
import { s3Environment } from "./servers.js";

/** `intercept` may answer a request itself, and then returns something. */
export async function mockS3(intercept = () => undefined) {
  const objects = new Map();
  const etagOf = ({ body }) => `"${createHash("md5").update(body).digest("hex")}"`;
  const server = await webServer(async (request, response) => {
    const body = await buffer(request);
    if (intercept(request, response, body)) return;
    const url = new URL(request.url, "http://mock");
    const key = decodeURIComponent(url.pathname.slice("/mill/".length));
    const object = objects.get(key);
    if (url.searchParams.has("list-type")) {
      const listed = [...objects].filter(([name]) => name.startsWith(url.searchParams.get("prefix")));
      const entries = listed.map(
        ([name, each]) => `<Contents><Key>${name}</Key><ETag>${etagOf(each)}</ETag><Size>1</Size></Contents>`,
      );
      response.write(`<ListBucketResult>${entries.join("")}</ListBucketResult>`);
    } else if (request.method === "PUT") {
      const headers = Object.entries(request.headers).filter(([name]) => name.startsWith("x-amz-meta-"));
      objects.set(key, { body, headers: Object.fromEntries(headers) });
    } else if (request.method === "DELETE") objects.delete(key);
    else if (object) response.writeHead(200, { ETag: etagOf(object), ...object.headers }).write(object.body);
    else response.writeHead(404);
    response.end();
  });
  for (const [name, value] of Object.entries(s3Environment(server.url))) vi.stubEnv(name, value);
  onTestFinished(() => void vi.unstubAllEnvs());
  return { ...server, objects };
}
