import { BodyContentHandler } from "@quern/core";
import { expect, test } from "vitest";
import { Preview } from "../src/tasks/page/preview.js";

/** The text of a body in which an array is an element: its name, then its children. */
function previewOf(left, ...body) {
  const preview = new Preview(new BodyContentHandler(), { left });
  const write = (node) => {
    if (typeof node === "string") return preview.characters(node);
    preview.startElement(node[0], {});
    node.slice(1).forEach(write);
    preview.endElement(node[0]);
  };
  write(["html", ["body", ...body]]);
  return [String(preview), preview.isCut];
}

test("a preview ends after a whole row, and is cut only if something follows", () => {
  const row = (...cells) => ["tr", ...cells.map((cell) => ["td", ["p", cell]])];
  expect(previewOf(3, ["table", row("12345", "678"), row("9")])).toEqual(["12345\t678\n", true]);
  expect(previewOf(3, ["table", row("12345", "678")])).toEqual(["12345\t678\n", false]);
});

test("an endless paragraph ends at a space, or failing that anywhere", () => {
  expect(previewOf(5, ["p", "1234567 ".repeat(9000)])).toEqual([
    expect.stringMatching(/^(?:1234567\s){2000,3000}$/),
    true,
  ]);
  expect(previewOf(5, ["p", "x".repeat(90_000)])).toEqual([expect.stringMatching(/^x{40005}\n$/), true]);
});
