import { expect, test } from "vitest";
import { sharedServer } from "./test-server.js";

const server = sharedServer({ standard: true });

test("/tika/main gives a page's main content, and /tika all of it", async () => {
  const page = Buffer.from('<!doctype html><div class="menu">Home</div><p>The rye has come in.</p>');
  expect((await server.put("/tika/main", page)).text).toBe("The rye has come in.\n");
  expect((await server.put("/tika", page)).text).toContain("Home");
});
