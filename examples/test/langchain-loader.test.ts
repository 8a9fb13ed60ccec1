import { Document } from "@langchain/core/documents";
import { expect, test } from "vitest";
import { QuernLoader } from "../langchain-loader.js";

test("the loader gives LangChain's documents, with what a citation needs", async () => {
  const file = new URL("../../test-corpus/onenote/milling.one", import.meta.url);
  const documents = await new QuernLoader(file, { size: 300 }).load();
  expect(documents[0]).toBeInstanceOf(Document);
  expect(documents[0]).toMatchObject({
    pageContent: expect.stringMatching(/^# Grinding by hand\n/),
    metadata: { source: "milling.one", headings: ["Grinding by hand"], pages: [1], places: [{ page: 1 }], path: "" },
  });
  expect(documents.filter(({ pageContent }) => pageContent.length > 300)).toEqual([]);
});
