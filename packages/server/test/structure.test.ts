import { expect, test } from "vitest";
import { embed, mock } from "../../pipes/test/mock-documents.js";
import { lineAt, pdfOf } from "./samples.js";
import { sharedServer } from "./test-server.js";

const server = sharedServer({ standard: true });
const pdf = pdfOf(lineAt(200, "On the first page."), lineAt(100, "Then comes the second."));
const notes = mock("heading Mills", "text one two three", "text four five six", embed("a.mock", mock("text inside")));

test("/blocks gives blocks with their boxes, of the pages asked for", async () => {
  const answer = (await server.put("/blocks?pages=2&positions=true", pdf)).json();
  expect(answer).toMatchObject({
    version: 1,
    type: "application/pdf",
    blocks: [{ text: "Then comes the second.", places: [{ page: 2 }] }],
    pages: [{ number: 2, width: 400 }],
  });
  const [left, top, , bottom] = answer.blocks[0].places[0].box;
  expect([left, top < 100, bottom >= 100]).toEqual([40, true, true]);
});

test("/chunks cuts each document as the query says, into an array or into lines", async () => {
  const texts = async (query) => (await server.put(`/chunks${query}`, notes)).json().map(({ text }) => text);
  expect((await server.put("/chunks", notes)).json()).toMatchObject([
    { headings: ["Mills"], path: "" },
    { text: expect.stringContaining("inside"), path: "/a.mock" },
  ]);
  expect(await texts("?size=20")).toEqual(["Mills\none two three", "four five six", "a.mock\ninside"]);
  expect((await texts("?format=markdown"))[0]).toMatch(/^# Mills\n\n/);
  const lines = await server.put("/chunks?pages=1", pdf, { Accept: "application/x-ndjson" });
  expect(JSON.parse(lines.text)).toMatchObject({ text: "On the first page.", pages: [1] });
  expect((await server.put("/chunks", "")).json()).toEqual([]);
});

test.each([
  ["/chunks?size=many", "size must be a whole number."],
  ["/chunks?size=10&overlap=6", "The overlap of chunks must be from 0 to half of their size, 10."],
  ["/chunks?format=html", "format must be one of text, markdown."],
  ["/blocks?constructor=1", "The query may have only pages, positions."],
  ["/blocks?pages=0", "pages must be a list such as 1-3,7,10-."],
  ["/blocks?pages=3-1", "pages must be a list such as 1-3,7,10-."],
])("%s is refused", async (path, message) => {
  expect(await server.put(path, pdf)).toMatchObject({ status: 400, text: `${message}\n` });
});

test.each(["/blocks", "/chunks"])("%s takes a password, and refuses a document that it cannot read", async (path) => {
  const locked = mock("password pass", "text open");
  expect((await server.put(path, locked, { Password: "pass" })).text).toContain('"open"');
  expect(await server.put(path, locked)).toMatchObject({ status: 422, headers: { "x-quern-error": "ENCRYPTED" } });
});

test("the OpenAPI document has their options", async () => {
  const { paths } = (await server.get("/openapi.json")).json();
  const optionsOf = (path) => paths[path].put.parameters.filter((each) => each.in === "query").map(({ name }) => name);
  expect(optionsOf("/chunks")).toEqual(["size", "overlap", "minSize", "format", "runningHeads", "pages"]);
  expect(optionsOf("/blocks")).toEqual(["pages", "positions"]);
});
