import type { StreamReader } from "@quern/compression/stream-reader";
import { nextBytes } from "@quern/compression/unpacking";
import { asBuffer } from "@quern/toolkit/bytes";
import { dateOfUnixTime, LONGEST_LINK } from "./file-mode.js";
import { beforeNul, decodeName } from "./names.js";
import { sequentialParser } from "./sequential.js";

const MAGIC = "!<arch>\n";
const HEADER_BYTES = 60;
const NAME_TABLE = "//";
const LARGEST_NAME_TABLE = 64 * 2 ** 20;
const SYMBOL_TABLE = /^(\/|\/SYM64\/|\/<\w+>\/|__\.SYMDEF.*)$/;

/** Static libraries and Debian packages, with GNU, BSD or Microsoft long names. */
export const parseAr = sequentialParser("the ar archive", async (input, out, context) => {
  if (!(await input.startsWith(MAGIC))) throw input.damaged("its signature is missing");
  input.consume(MAGIC.length);
  let longNames = "";
  while (await input.fill(1)) {
    const header = latin1(await input.take(HEADER_BYTES));
    const size = Number(header.slice(48, 58));
    if (!header.endsWith("`\n") || !Number.isInteger(size) || size < 0) throw input.damaged("a header is unreadable");
    const end = input.position + size;
    const field = header.slice(0, 16).trimEnd();
    if (field === NAME_TABLE && size <= LARGEST_NAME_TABLE) longNames = latin1(await input.take(size));
    else {
      const stored = await fullName(field, longNames, input, size);
      if (!SYMBOL_TABLE.test(stored)) {
        const name = await decodeName(Buffer.from(stored.replace(/\/$/, ""), "latin1"), context);
        const modified = dateOfUnixTime(Number(header.slice(16, 28)));
        await out.file({ name, modified, source: () => nextBytes(input, end - input.position) });
      }
    }
    if (!(await input.skipTo(end))) throw input.cutShort();
    await input.skipTo(end + (end % 2));
  }
});

async function fullName(field: string, longNames: string, input: StreamReader, size: number): Promise<string> {
  if (/^\/\d+$/.test(field)) {
    const start = Number(field.slice(1));
    return longNames.slice(start, start + LONGEST_LINK).split(/[\n\0]/, 1)[0] ?? "";
  }
  if (!/^#1\/\d+$/.test(field)) return field;
  const length = Number(field.slice(3));
  if (length > Math.min(size, LONGEST_LINK)) throw input.damaged("a name is too long");
  return latin1(beforeNul(await input.take(length)));
}

function latin1(bytes: Uint8Array): string {
  return asBuffer(bytes).toString("latin1");
}
