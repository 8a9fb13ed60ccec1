import { gunzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { embed, mock } from "../../pipes/test/mock-documents.js";
import { configPart, FORM_TYPE, filePart, formBody, sharedServer, startServer, zipEntries } from "./test-server.js";

const server = sharedServer({ allowPerRequestConfig: true });
const simple = mock("heading Title");
const nested = mock(
  "text outer",
  embed("a.mock", mock("text a", embed("b.mock", mock("text b")))),
  embed("c.mock", mock("damage torn")),
);
const damaged = mock("text before", "damage torn");

describe("the dialects", () => {
  test.each([
    ["/v3/tika", undefined, "text/xml", "<h1>Title</h1>"],
    ["/v4/tika", undefined, "text/plain", /^# Title\n$/],
    ["/v4/tika", "text/plain", "text/plain", /^Title\n$/],
    ["/v4/tika", "application/json", "application/json", '"tk:content":"# Title\\n"'],
    ["/tika", "text/html;q=0.9, text/plain;q=0.5", "text/html", "<!DOCTYPE html>"],
    ["/tika", "text/plain, */*", "text/plain", /^Title\n$/],
    ["/tika", "text/markdown", "text/markdown", /^# Title\n$/],
    ["/tika/text", undefined, "application/json", '"X-TIKA:content":"Title\\n"'],
    ["/tika/text", "text/plain", "text/plain", /^Title\n$/],
    ["/tika/unknown", undefined, "application/json", "<h1>Title</h1>"],
    ["/v4/tika/text", undefined, "text/plain", /^Title\n$/],
    ["/v4/tika/xml", undefined, "text/xml", /^<\?xml/],
    ["/tika/md", undefined, "text/plain", /^# Title\n$/],
    ["/tika/main", undefined, "text/plain", /^Title\n$/],
    ["/v3/tika/json", undefined, "application/json", '"tk:content":"# Title\\n"'],
    ["/v4/rmeta", undefined, "application/json", /^\[.*"tk:content":"# Title\\n"/],
    ["/rmeta/ignore", undefined, "application/json", /^(?!.*Title)/],
    ["/meta", undefined, "text/csv", '"dc:title","Mock"\n'],
    ["/v4/meta", undefined, "application/json", '"tk:parsed-by":["mock"]'],
    ["/meta", "application/rdf+xml", "application/rdf+xml", '<dc:title><rdf:Alt><rdf:li xml:lang="x-default">Mock<'],
    ["/meta/dc%3Atitle", "text/plain", "text/plain", /^Mock$/],
    ["/detect", undefined, "text/plain", /^application\/x-mock$/],
  ])("PUT %s with Accept %s gives %s", async (path, accept, type, content) => {
    const answer = await server.put(path, simple, accept && { Accept: accept });
    expect([answer.status, answer.type.split(";")[0]]).toEqual([200, type]);
    expect(answer.text).toMatch(content);
  });

  test("the setting changes the default, and a prefix overrides it", async () => {
    const four = await startServer({ dialect: 4 });
    expect((await four.put("/tika", simple)).text).toBe("# Title\n");
    expect((await four.put("/v3/tika", simple)).type).toMatch(/^text\/xml/);
    expect((await four.get("/status")).json()).toMatchObject({
      status: "OPERATING",
      active_tasks: 0,
      files_processed: 2,
    });
    expect((await four.get("/v3/status")).json()).toMatchObject({ server_id: expect.any(String), num_restarts: 0 });
    expect((await four.get("/tika")).text).toBe("This is Tika Server (Apache Tika 4.0.0). Please PUT\n");
  });

  test.each([
    ["/tika", 422, /^$/],
    ["/tika/text", 422, /^$/],
    ["/meta", 422, /^$/],
    ["/meta/absent", 400, /^$/],
    ["/unpack", 422, /^$/],
    ["/rmeta/text", 200, /"X-TIKA:EXCEPTION:container_exception":"CORRUPT: torn".*"before\\n"/],
    ["/v4/tika", 422, /^before\n$/],
    ["/v4/tika/json", 200, /"tk:exception:container-exception"/],
    ["/v4/meta", 200, /"Content-Type":"application\/x-mock".*"tk:exception:container-exception"/],
    ["/v4/meta/absent", 422, /^$/],
  ])("a damaged document at %s gives %i", async (path, status, body) => {
    const answer = await server.put(path, damaged);
    expect(answer).toMatchObject({ status, text: expect.stringMatching(body) });
    expect(answer.headers["x-quern-error"]).toBe(status === 200 ? undefined : "CORRUPT");
  });
});

test("wrong requests get Tika's status codes", async () => {
  const statuses = await Promise.all([
    server.put("/nowhere", simple),
    server.get("/rmeta"),
    server.put("/tika", simple, { Accept: "image/png" }),
    server.put("/v4/rmeta/unknown", simple),
    server.put("/meta/absent", simple),
    server.put("/rmeta", simple, { writeLimit: "many" }),
    server.put("/tika", simple, { "Content-Encoding": "gzip" }),
    server.put("/tika", simple, { "Content-Encoding": "compress" }),
    server.post("/tika/form", simple),
    server.get("/mime-types/no/such"),
    server.put("/unpack", simple),
  ]);
  expect(statuses.map(({ status }) => status)).toEqual([404, 405, 406, 400, 404, 400, 400, 415, 415, 404, 204]);
});

describe("/rmeta", () => {
  const records = async (headers, body = nested) => (await server.put("/rmeta/text", body, headers)).json();
  const contents = (all) => all.map((record) => record["X-TIKA:content"]);

  test("lists the container, then embedded documents as they finish", async () => {
    const all = await records();
    expect(contents(all)).toEqual(["outer\n", "b\n", "a\n", undefined]);
    expect(all[1]).toMatchObject({
      "X-TIKA:embedded_resource_path": "/a.mock/b.mock",
      "X-TIKA:embedded_id_path": "/1/2",
      "X-TIKA:embedded_depth": "2",
    });
    expect(all[3]["X-TIKA:EXCEPTION:embedded_exception"]).toBe("CORRUPT: torn");
  });

  test("keeps what was read before the container failed", async () => {
    expect(contents(await records({}, Buffer.concat([nested, Buffer.from("\ndamage")])))).toEqual([
      "outer\n",
      "b\n",
      "a\n",
      undefined,
    ]);
  });

  test("writeLimit stops the parse, or only the content", async () => {
    const stopped = await records({ writeLimit: "3" });
    expect(stopped).toMatchObject([{ "X-TIKA:content": "out\n", "X-TIKA:EXCEPTION:write_limit_reached": "true" }]);
    expect(stopped[0]).not.toHaveProperty("X-TIKA:EXCEPTION:container_exception");
    expect(contents(await records({ writeLimit: "6", throwOnWriteLimitReached: "false" }))).toEqual([
      "outer\n",
      undefined,
      "a\n",
      undefined,
    ]);
    expect(await records({ writeLimit: "-1" })).toHaveLength(4);
  });

  test("maxEmbeddedResources and X-Tika-Skip-Embedded leave documents out", async () => {
    const cut = await records({ maxEmbeddedResources: "1" });
    expect(contents(cut)).toEqual(["outer\n", "a\n"]);
    expect(cut[0]["X-TIKA:EXCEPTION:embedded_resource_limit_reached"]).toBe("true");
    expect(contents(await records({ "X-Tika-Skip-Embedded": "true" }))).toEqual(["outer\n"]);
  });
});

describe("/meta", () => {
  const french = "text Le meunier porte chaque matin deux sacs de farine au boulanger du village.";
  const languageOf = async (path, body) =>
    (await server.put(path, body, { Accept: "application/json" })).json().language;

  test("has the language in 3.x, empty if there is no text to tell by", async () => {
    expect(await languageOf("/meta", mock(french))).toBe("fr");
    expect(await languageOf("/meta", mock(embed("a.mock", mock(french))))).toBe("");
    expect(await languageOf("/v4/meta", mock(french))).toBeUndefined();
    expect((await server.put("/meta/language", mock(french), { Accept: "text/plain" })).text).toBe("fr");
  });

  test("reads only the start of the text for it, and nothing for another field", async () => {
    expect(await languageOf("/meta", mock(...Array(200).fill(french), "exit 1"))).toBe("fr");
    expect(await languageOf("/meta", mock(french, "fault late"))).toBe("fr");
    expect((await server.put("/meta/dc:title", mock("exit 1"))).status).toBe(200);
  });

  test("with skipMetaLanguage does not parse the content, and keeps a formula from running", async () => {
    const cheap = await startServer({ skipMetaLanguage: true });
    const { text } = await cheap.put("/meta", mock('meta a==1+"2"', "meta geo:lat=-1.5", "exit 1"));
    expect(text).toContain(`"a","'=1+""2"""\n"geo:lat","-1.5"\n`);
    expect(text).not.toContain("language");
  });
});

describe("Tika 4's config part", () => {
  const post = (path, config) => server.form(path, [configPart(config), filePart(nested)]);
  const asXml = { "basic-content-handler-factory": { type: "XML" } };

  test("chooses the handler, unless the path does", async () => {
    const chosen = await post("/rmeta/config", asXml);
    expect([chosen.json()[0]["tk:content"], chosen.headers["x-quern-ignored"]]).toEqual([
      expect.stringContaining("<p>outer"),
      undefined,
    ]);
    const overruled = await post("/rmeta/config/text", asXml);
    expect([overruled.json()[0]["tk:content"], overruled.headers["x-quern-ignored"]]).toEqual([
      "outer\n",
      "basic-content-handler-factory.type",
    ]);
  });

  test.each([false, true])("limits raw content, with throwOnWriteLimit %s", async (throwOnWriteLimit) => {
    const config = { "output-limits": { writeLimit: 3, throwOnWriteLimit } };
    const { status, text, headers } = await post("/tika/config/text", config);
    expect([status, text, headers["x-quern-ignored"]]).toEqual([200, "out\n", undefined]);
    expect(headers["x-quern-warnings"]).toContain("WRITE_LIMIT_REACHED");
    expect((await post("/tika/config/xml", config)).text).toMatch(/<p>out<\/p>\s*<\/body>\s*<\/html>/);
  });

  test("goes on past its write limit, for the metadata", async () => {
    expect((await post("/rmeta/config", { "output-limits": { writeLimit: 3 } })).json()).toHaveLength(4);
  });

  test("has its other fields named in a header, in harmless characters", async () => {
    const config = { "pdf-parser": { sortByPosition: true, extractInlineImages: false }, "a\r\nb: é": [] };
    expect((await post("/meta/config", config)).headers["x-quern-ignored"]).toBe("pdf-parser.sortByPosition, a??b???");
    const many = Object.fromEntries(Array.from({ length: 300 }, (_, index) => [String(index).padEnd(150, "x"), 1]));
    expect((await post("/meta/config", many)).headers["x-quern-ignored"]).toMatch(/^.{1,2000}, \.\.\.$/);
  });
});

test.each([
  ["/rmeta", "x-tika-pdfsortbyposition, meta_x, fetchername, unpackMaxBytes"],
  ["/tika", "x-tika-pdfsortbyposition, meta_x, fetchername, writeLimit, maxEmbeddedResources, unpackMaxBytes"],
  ["/unpack", "x-tika-pdfsortbyposition, meta_x, fetchername, writeLimit, maxEmbeddedResources"],
])("%s names the headers that have no effect on it", async (path, ignored) => {
  const unknown = { "X-Tika-PDFsortByPosition": "true", meta_x: "y", fetcherName: "a", "X-Other": "1" };
  const limits = { writeLimit: "99", maxEmbeddedResources: "9", unpackMaxBytes: "999", Password: "x" };
  expect((await server.put(path, nested, { ...unknown, ...limits })).headers["x-quern-ignored"]).toBe(ignored);
});

describe("/unpack", () => {
  test("gives the first level under safe and distinct names", async () => {
    const document = mock(
      embed("../../x.txt", "one"),
      embed("x.txt", mock(embed("deep", 1))),
      embed("__TEXT__", "mine"),
      "text own",
    );
    const entries = zipEntries((await server.put("/unpack/all", document)).bytes);
    expect(entries).toMatchObject({ "x.txt": "one", "__TEXT__ (2)": "mine", __TEXT__: "own\n" });
    expect(Object.keys(entries)).toEqual(["x.txt", "x (2).txt", "__TEXT__ (2)", "__TEXT__", "__METADATA__"]);
  });

  test.each([
    ["/unpack/sent.mock", ["a.mock", "c.mock"]],
    ["/unpack/folder/sent.mock", ["a.mock", "c.mock"]],
    ["/unpack/all/sent.mock", ["a.mock", "c.mock", "__TEXT__", "__METADATA__"]],
    ["/v4/unpack/all/folder/sent.mock", expect.arrayContaining(["sent.mock"])],
  ])("takes a name after its path: %s", async (path, names) => {
    expect(Object.keys(zipEntries((await server.put(path, nested)).bytes))).toEqual(names);
  });

  test("in the 4.x dialect adds the original and each file's metadata", async () => {
    const entries = zipEntries((await server.form("/unpack/all", [filePart(nested)])).bytes);
    expect(Object.keys(entries)).toEqual([
      "a.mock",
      "a (2).mock",
      "c.mock",
      "a.mock.metadata.json",
      "a (2).mock.metadata.json",
      "c.mock.metadata.json",
    ]);
    expect(entries["a.mock"]).toBe(String(nested));
    expect(JSON.parse(entries["c.mock.metadata.json"])["tk:resource-name"]).toBe("c.mock");
  });

  test("takes large and empty attachments, up to unpackMaxBytes", async () => {
    const document = mock(embed("empty", 0), embed("large", 5_000_000));
    expect(
      Object.values(zipEntries((await server.put("/unpack", document)).bytes)).map(({ length }) => length),
    ).toEqual([0, 5e6]);
    expect((await server.put("/unpack", document, { Accept: "application/x-tar" })).bytes.length).toBeGreaterThan(5e6);
    const refused = await server.put("/unpack", document, { unpackMaxBytes: "10" });
    expect([refused.status, refused.headers["x-quern-message"]]).toEqual([
      422,
      "The document passes a limit: unpackMaxBytes.",
    ]);
  });
});

describe("headers and forms", () => {
  const locked = mock("password pässword", "text open");
  const utf8 = Buffer.from("pässword");

  test.each([
    { Password: utf8.toString("latin1") },
    { Password: "pässword" },
    { Password: "x", "Password_Base64_UTF-8": utf8.toString("base64") },
  ])("a password arrives in %o", async (headers) =>
    expect((await server.put("/tika/md", locked, headers)).text).toBe("open\n"),
  );

  test.each([
    [{ "Content-Disposition": 'attachment; filename="a; b.txt"' }, "a; b.txt"],
    [{ "Content-Disposition": "attachment; filename=C:\\Users\\a.txt" }, "a.txt"],
    [{ "Content-Disposition": "attachment; filename*=iso-8859-1'en'%A3.txt" }, "£.txt"],
    [{ "File-Name": "/etc/a.txt" }, "a.txt"],
  ])("%o names the file", async (headers, name) => {
    expect((await server.put("/v4/meta", simple, headers)).json()["tk:resource-name"]).toBe(name);
  });

  test("a type is a hint, and the headers of features that are not here are ignored", async () => {
    const headers = {
      "Content-Type": "application/pdf",
      "X-Tika-OCRLanguage": "deu",
      "X-Tika-PDFOcrStrategy": "no_ocr",
      fetcherName: "a",
      fetchKey: "b",
      meta_x: "y",
    };
    const [record] = (await server.put("/rmeta/text", simple, headers)).json();
    expect(record).toMatchObject({ "Content-Type": "application/x-mock", "X-TIKA:content": "Title\n" });
    expect(record).not.toHaveProperty("x");
    expect((await server.put("/detect", "a,b", { "Content-Type": "text/csv" })).text).toBe("text/csv");
  });

  test("a part's headers win, and other fields are passed over", async () => {
    const parts = [
      [['Content-Disposition: form-data; name="note"'], "ignored"],
      filePart(locked, "Password: pässword"),
    ];
    expect((await server.form("/tika/form/md", parts, { Password: "wrong" })).text).toBe("open\n");
  });

  test("a form is read whatever its chunks, large or empty", async () => {
    const body = formBody(filePart(mock("size", "\r\n--a1b2", "\r\n-")));
    expect(
      (
        await server.post(
          "/tika/form/md",
          [...body].map((byte) => Buffer.of(byte)),
          FORM_TYPE,
        )
      ).text,
    ).toBe("22\n");
    expect((await server.form("/tika/form/md", [filePart(mock("size", "#".repeat(3e6)))])).text).toBe("3000010\n");
    expect(await server.form("/tika/form/md", [filePart("")])).toMatchObject({ status: 200, text: "" });
  });

  test("every cut of a form is a 400", async () => {
    const body = formBody(filePart(simple));
    for (let length = 0; length < body.length - 2; length += 3) {
      expect([length, (await server.post("/tika/form", body.subarray(0, length), FORM_TYPE)).status]).toEqual([
        length,
        400,
      ]);
    }
  });

  test("a config part needs the server's leave", async () => {
    const config = {
      "simple-password-provider": { password: "pässword" },
      "parse-context": { "output-limits": { writeLimit: 2 } },
    };
    const parts = [configPart(config), filePart(locked)];
    expect((await server.form("/rmeta/config", parts)).json()[0]["tk:content"]).toBe("op\n");
    expect((await server.form("/meta/config", [configPart(null), filePart(simple)])).status).toBe(400);
    const strict = await startServer();
    expect((await strict.form("/rmeta/config", parts)).status).toBe(403);
    expect((await strict.form("/tika/config/text", [filePart(simple)])).text).toBe("Title\n");
  });

  test.each([2, 3000])("an answer of %i KiB is compressed on request", async (size) => {
    const { headers, bytes } = await server.put("/tika/md", mock(`repeat ${size}`), { "Accept-Encoding": "br, gzip" });
    expect([headers["content-encoding"], gunzipSync(bytes).length]).toEqual(["gzip", size * 1025 - 1]);
  });
});

test("the listings come as text, HTML and JSON", async () => {
  expect((await server.get("/parsers")).text).toBe("AutoDetectParser (Composite Parser)\n  mock\n");
  expect((await server.get("/parsers/details", { Accept: "text/html" })).text).toMatch(/<pre>.*application\/x-mock/s);
  expect((await server.get("/mime-types/application/x-mock")).json()).toMatchObject({
    defaultExtension: ".mock",
    parser: "mock",
  });
  expect((await server.get("/")).text).toMatch(/^PUT \/rmeta\/\{handler\} /m);
});

test("every operation of the OpenAPI document answers as it says", async () => {
  const { paths } = (await server.get("/openapi.json")).json();
  const values = { handler: "text", field: "dc:title", type: "text", subtype: "plain", name: "a.mock" };
  const names = [];
  for (const [pattern, operations] of Object.entries(paths)) {
    const path = pattern.replace(/\{(\w+)\}/g, (_, name) => values[name]);
    for (const [method, { operationId, requestBody, responses }] of Object.entries(operations)) {
      const isForm = requestBody?.content["multipart/form-data"];
      const answer = await (isForm
        ? server.form(path, [filePart(nested)])
        : server[method](path, requestBody && nested));
      expect([pattern, answer.status]).toEqual([pattern, 200]);
      expect(Object.keys(responses[200].content)).toContain(answer.type.split(";")[0]);
      names.push(operationId);
    }
  }
  expect(new Set(names).size).toBe(names.length);
});
