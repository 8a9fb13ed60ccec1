import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { engineFlagsFor } from "../src/launch/engine-flags.js";

const LARGE = process.execPath;
const NODE_20 = { v8: "11.3.244.8-node.38" };

test("V8 is tuned for large input only", () => {
  expect(engineFlagsFor(["-t", LARGE], NODE_20)).not.toEqual([]);
  expect(engineFlagsFor(["-t", import.meta.filename, "missing", "x".repeat(5000)], NODE_20)).toEqual([]);
});

test("an engine that may not know the flags gets none", () => {
  expect(engineFlagsFor([LARGE], { v8: "12.4.254" })).toEqual([]);
  expect(engineFlagsFor([LARGE], { ...NODE_20, bun: "1.5.0" })).toEqual([]);
});

test("this Node accepts the flags that it is given", () => {
  const { status, stderr } = spawnSync(process.execPath, [...engineFlagsFor([LARGE]), "-e", "0"], { encoding: "utf8" });
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
});
