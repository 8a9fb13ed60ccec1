import { accessBytes } from "@quern/core";
import { openOle2 } from "@quern/toolkit/ole2";
import { expect, test } from "vitest";
import { buildOle2 } from "../../toolkit/test/support/build-ole2.js";
import { read, sample, textOf } from "./spreadsheets/read.js";

test.each([
  ["spreadsheets/mill.xls", "Workbook", "application/vnd.ms-excel"],
  ["slides/mill.ppt", "PowerPoint Document", "application/vnd.ms-powerpoint"],
])("%s keeps its text when it is cut short before its directory", async (path, name, type) => {
  const stream = openOle2(accessBytes(sample(path)))
    .stream(name)
    .bytes();
  const whole = buildOle2({ [name]: stream });
  // A presentation's own directory is at the end of the stream.
  const cut = await read(whole.subarray(0, 512 + stream.length - (name === "Workbook" ? 0 : 24)));
  expect([String(cut.type), cut.content]).toEqual([type, await textOf(whole)]);
  expect(cut.content.length).toBeGreaterThan(200);
  expect(cut.warnings[0]).toMatchObject({ code: "CORRUPT", message: expect.stringContaining("cut short") });
});
