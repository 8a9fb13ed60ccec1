import { brotliCompressSync, deflateRawSync, deflateSync, gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { testFolder } from "../../pipes/test/mock-documents.js";
import { mockS3 } from "../../pipes/test/mock-s3.js";
import { readTree, webServer } from "../../pipes/test/runs.js";
import { runBatch } from "../src/pipes.js";

const LONG = Array.from({ length: 5000 }, (_, number) => `Sack ${number * 7919}`).join("\n");
const encoded = (name, body) => ({ body, headers: { "Content-Encoding": name } });
const OBJECTS = {
  page: {
    body: Buffer.from("<p>\xf2\xcf\xd6\xd8</p>", "latin1"),
    headers: { "Content-Type": "text/html; charset=KOI8-R" },
  },
  typed: { body: "sack\nrye\n", headers: { "Content-Type": "text/csv" } },
  named: {
    body: "sack\nrye\n",
    headers: { "Content-Disposition": "attachment; filename=x; filename*=UTF-8''..%2FS%C3%A4cke.csv" },
  },
  "vague.csv": { body: "sack\nrye\n", headers: { "Content-Type": "binary/octet-stream" } },
  "plain.csv": { body: "sack\nrye\n", headers: { "Content-Type": "text/plain" } },
  gzip: encoded("gzip", gzipSync(LONG)),
  br: encoded("br", brotliCompressSync(LONG)),
  zlib: encoded("deflate", deflateSync(LONG)),
  raw: encoded("deflate", deflateRawSync(LONG)),
  cut: encoded("gzip", gzipSync(LONG).subarray(0, 5000)),
};

const INPUTS = {
  async S3() {
    const { objects } = await mockS3();
    for (const [key, object] of Object.entries(OBJECTS)) objects.set(key, object);
    return "s3://mill";
  },
  async HTTP() {
    const { url } = await webServer((request, response) => {
      const { body, headers } = OBJECTS[request.url.slice(1)] ?? { body: Object.keys(OBJECTS).join("\n") };
      response.writeHead(200, headers).end(body);
    });
    return `${url}/list`;
  },
};

describe.each(Object.keys(INPUTS))("%s", (kind) => {
  test("the type, charset and name are hints, and a compressed document is read to its end", async () => {
    const output = testFolder();
    const failures = {};
    const onItem = ({ id, failure }) => failure && Object.assign(failures, { [id]: failure.reason });
    await runBatch({ input: await INPUTS[kind](), output, workers: 1, onItem });
    expect(failures).toEqual({ cut: expect.stringContaining("damaged or cut short") });
    const tree = readTree(output);
    const recordOf = (id) => JSON.parse(tree[`${id}.json`])[0];
    expect(recordOf("page")["X-TIKA:content"].trim()).toBe("Рожь");
    for (const id of ["typed", "named", "vague.csv", "plain.csv"])
      expect(recordOf(id)["X-TIKA:content"], id).toContain("| rye |");
    expect(recordOf("named").resourceName).toBe("Säcke.csv");
    for (const id of ["gzip", "br", "zlib", "raw"])
      expect(recordOf(id)["X-TIKA:content"]).toContain(`Sack ${4999 * 7919}`);
  });
});
