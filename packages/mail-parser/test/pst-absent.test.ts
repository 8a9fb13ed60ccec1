import { expect, test, vi } from "vitest";
import { read } from "./reading.js";

vi.mock("pst-extractor", () => {
  throw new Error("not installed");
});

test("without its optional package, a PST gives its type and says what to install", async () => {
  const { type, warnings } = await read("!BDN\0\0\0\0SM");
  expect(type.essence).toBe("application/vnd.ms-outlook-pst");
  expect(warnings).toMatchObject([
    { code: "NO_PARSER", message: expect.stringContaining("pst-extractor"), needs: "pst-extractor" },
  ]);
});
