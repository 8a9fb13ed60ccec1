import { request } from "node:http";
import { inflateRawSync } from "node:zlib";
import { afterAll, beforeAll, onTestFinished } from "vitest";
import { MOCK_PLUGIN } from "../../pipes/test/mock-documents.js";
import { WORKER_MODULES } from "../../quern/dist/worker-modules.js";
import { serve } from "../src/index.js";

/** Sends exactly the given headers, which `fetch` does not. An array of chunks goes without a length. */
export function send(url, method, path, body, headers = {}) {
  return new Promise((resolve, reject) => {
    const outgoing = request(url + path, { method, headers, agent: false }, async (response) => {
      const bytes = Buffer.concat(await response.toArray());
      const { statusCode: status, headers } = response;
      resolve({
        status,
        headers,
        type: headers["content-type"],
        bytes,
        text: String(bytes),
        json: () => JSON.parse(bytes),
      });
    }).on("error", reject);
    if (!Array.isArray(body)) return outgoing.end(body);
    for (const chunk of body) outgoing.write(chunk);
    return outgoing.end();
  });
}

const BOUNDARY = "a1b2c3d4";

/** Each part is its header lines and its content. */
export const formBody = (...parts) =>
  Buffer.concat(
    [
      ...parts.flatMap(([lines, content]) => [`--${BOUNDARY}\r\n${lines.join("\r\n")}\r\n\r\n`, content, "\r\n"]),
      `--${BOUNDARY}--\r\n`,
    ].map((piece) => Buffer.from(piece)),
  );
export const FORM_TYPE = { "Content-Type": `multipart/form-data; boundary=${BOUNDARY}` };
export const filePart = (content, ...lines) => [
  ['Content-Disposition: form-data; name="file"; filename="a.mock"', ...lines],
  content,
];
export const configPart = (config) => [['Content-Disposition: form-data; name="config"'], JSON.stringify(config)];

function testServer() {
  const server = {
    logs: [],
    get: (path, headers) => send(server.url, "GET", path, undefined, headers),
    put: (path, body, headers) => send(server.url, "PUT", path, body, headers),
    post: (path, body, headers) => send(server.url, "POST", path, body, headers),
    form: (path, parts, headers) => server.post(path, formBody(...parts), { ...FORM_TYPE, ...headers }),
    /** With `standard`, the workers have the standard parsers too. */
    async start({ standard, ...options } = {}) {
      const log = (entry) => server.logs.push(entry);
      return Object.assign(
        server,
        await serve(
          { port: 0, workers: 1, plugins: [MOCK_PLUGIN], drainTimeoutMs: 0, log, ...options },
          standard && WORKER_MODULES,
        ),
      );
    },
  };
  return server;
}

/** A server for one test. */
export async function startServer(options) {
  const server = await testServer().start(options);
  onTestFinished(() => server.close());
  return server;
}

/** A server for all the tests of a file. */
export function sharedServer(options) {
  const server = testServer();
  beforeAll(() => server.start(options).then(() => {}));
  afterAll(() => server.close());
  return server;
}

export function zipEntries(bytes) {
  const entries = Object.create(null);
  for (let at = bytes.readUInt32LE(bytes.length - 6); bytes.readUInt32LE(at) === 0x02014b50; ) {
    const [name, extra, comment] = [28, 30, 32].map((offset) => bytes.readUInt16LE(at + offset));
    const header = bytes.readUInt32LE(at + 42);
    const data = header + 30 + bytes.readUInt16LE(header + 26) + bytes.readUInt16LE(header + 28);
    entries[bytes.toString("utf8", at + 46, at + 46 + name)] = String(inflateRawSync(bytes.subarray(data)));
    at += 46 + name + extra + comment;
  }
  return entries;
}
