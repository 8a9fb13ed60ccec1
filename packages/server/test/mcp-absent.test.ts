import { expect, test, vi } from "vitest";
import { testFolder } from "../../pipes/test/mock-documents.js";
import { serveMcp } from "../src/mcp/serve-mcp.js";

vi.mock("@modelcontextprotocol/server", () => {
  throw new Error("not installed");
});

test("without the SDK, the error names the command to run", async () => {
  await expect(serveMcp({ folders: [testFolder()], parse: {} }, {})).rejects.toMatchObject({
    code: "CONFIG",
    message: expect.stringContaining("npm install @modelcontextprotocol/server@2"),
  });
});
