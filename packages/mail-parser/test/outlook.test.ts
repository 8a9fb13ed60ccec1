import { assertSurvives, parserContract } from "@quern/core/testing";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { buildOle2 } from "../../toolkit/test/support/build-ole2.js";
import { join, u8, u16, u32 } from "../../toolkit/test/support/little-endian.js";
import { decompressRtf } from "../src/mapi/compressed-rtf.js";
import { extractHtml } from "../src/mapi/encapsulated-html.js";
import { Id } from "../src/mapi/property-ids.js";
import { writeMsg } from "../src/msg/write-msg.js";
import { createGuard } from "../src/pst/guard.js";
import { filesOf, parser, plugins, read } from "./reading.js";

const wide = (text) => Buffer.from(text, "utf16le");
const narrow = (text) => Buffer.from(text, "latin1");
const table = (headerBytes, ...entries) =>
  join(
    Buffer.alloc(headerBytes),
    entries.map(([tag, low, high = 0]) => u32(tag, 6, low, high)),
  );
const storedRtf = (rtf) => join(u32(rtf.length + 12, rtf.length), "MELA", u32(0), rtf);
const msg = (streams, ...entries) => buildOle2({ "__properties_version1.0": table(32, ...entries), ...streams });

const MSG = msg(
  {
    "__substg1.0_0037001F": wide("Mühle"),
    "__substg1.0_0C1A001F": wide("Author A"),
    "__substg1.0_0C1F001F": wide("/O=ORG/CN=A"),
    "__substg1.0_5D01001F": wide("a@example.org"),
    "__substg1.0_1000001F": wide("poor"),
    "__substg1.0_10130102": narrow('<p>\xec\xf3\xea\xe0<img src="cid:p1">'),
    "__recip_version1.0_#00000000": {
      "__properties_version1.0": table(8, [0x0c150003, 2]),
      "__substg1.0_3001001F": wide("Author B"),
      "__substg1.0_39FE001F": wide("b@example.org"),
    },
    "__attach_version1.0_#00000000": {
      "__substg1.0_3707001F": wide("p.gif"),
      "__substg1.0_3712001F": wide("p1"),
      "__substg1.0_37010102": "GIF89a",
    },
    "__attach_version1.0_#00000001": {
      "__substg1.0_3001001F": wide("Re: a/b"),
      "__substg1.0_3701000D": {
        "__properties_version1.0": table(24, [0x3ffd0003, 1253]),
        "__substg1.0_1000001E": narrow("\xe1\0"),
      },
    },
  },
  [0x3fde0003, 1251],
  [0x00390040, 0xd53e8000, 0x019db1de],
);

describe("msg", () => {
  test("envelope, body, picture and nested message", async () => {
    const { content, metadata, embedded } = await read(MSG, { format: "markdown" });
    expect(metadata.toJSON()).toMatchObject({
      "dc:title": "Mühle",
      "dc:creator": "Author A",
      "dcterms:created": "1970-01-01T00:00:00Z",
      "Message-From": "Author A <a@example.org>",
      "Message-Cc": "Author B <b@example.org>",
    });
    expect(content.trim()).toBe("мука![](embedded:p.gif)");
    expect(embedded.map((each) => [each.name, each.metadata.get("embeddedResourceType"), each.content.trim()])).toEqual(
      [
        ["p.gif", "INLINE", ""],
        ["Re: a-b.msg", "ATTACHMENT", "α"],
      ],
    );
  });

  test.each([
    ["the message's code page", [[0x3ffd0003, 1251]]],
    ["the Windows kin of its Internet code page", [[0x3fde0003, 20866]]],
    ["a guess", []],
  ])("8-bit strings in %s", async (_what, entries) => {
    const { content } = await read(
      msg({ "__substg1.0_1000001E": narrow("\xcc\xe5\xeb\xfc\xed\xe8\xf6\xe0\0") }, ...entries),
    );
    expect(content).toBe("Мельница\n");
  });

  test.each([
    ["real RTF", storedRtf("{\\rtf1 rich}"), "RTF: {\\rtf1 rich}\n"],
    ["RTF made from text", storedRtf("{\\rtf1\\fromtext x}"), "plain\n"],
    ["RTF made from HTML", storedRtf("{\\rtf1\\fromhtml1{\\*\\htmltag64 <p>}web}"), "web\n"],
    ["RTF that cannot be read", join(u32(20, 20), "????", u32(0)), "plain\n"],
  ])("%s", async (_what, rtf, text) => {
    expect((await read(msg({ "__substg1.0_10090102": rtf, "__substg1.0_1000001F": wide("plain") }))).content).toBe(
      text,
    );
  });

  test("an item that was written as a file reads back, named properties too", async () => {
    const values = [
      [Id.messageClass, "IPM.Appointment"],
      [Id.location, "Mill"],
      [Id.appointmentStartWhole, new Date("2024-01-02T03:00Z")],
    ];
    const inner = { values, recipients: [], attachments: [] };
    const outer = {
      values: [[Id.body, "see"]],
      recipients: [[[Id.smtpAddress, "b@example.org"]]],
      attachments: [{ values: [], message: inner }],
    };
    const { metadata, embedded } = await read(writeMsg(outer));
    expect([metadata.get("Message-To"), embedded[0].content]).toEqual([
      "b@example.org",
      "Start: 2024-01-02T03:00:00Z\nLocation: Mill\n",
    ]);
  });
});

describe("RTF bodies", () => {
  test("references reach the prelude and overlap their own output", () => {
    const reference = (offset, length) => Buffer.of(offset >> 4, ((offset & 15) << 4) | (length - 2));
    const data = join(
      u32(0, 100),
      "LZFu",
      u32(0),
      u8(0b11001),
      reference(0, 6),
      "ab",
      reference(213, 5),
      reference(220, 2),
    );
    expect(String(Buffer.from(decompressRtf(data)))).toBe("{\\rtf1abababa");
  });

  test("HTML comes out in the code pages of its fonts", () => {
    const rtf = String.raw`{\rtf1\ansi\ansicpg1252\fromhtml1{\fonttbl{\f0\fcharset0 A;}{\f1\fcharset128 B;}}{\*\generator x}
{\*\htmltag64 <p title="\'e9\{">}\htmlrtf {\b\f1 \htmlrtf0 \'93\'fa\htmlrtf }\par \htmlrtf0 \u8364?\'e9{\*\mhtmltag84 <img src="a">}{\*\htmltag84 <img src="b">}}`;
    expect(extractHtml(rtf)).toBe('<p title="é{">日€é<img src="b">');
  });
});

const attribute = (level, id, data) => join(u8(level), u32(id, data.length), data, u16(0));
const counted = (bytes) => join(u32(1, bytes.length), bytes, Buffer.alloc(-bytes.length & 3));
const tnef = (...attributes) => join(u32(0x223e9f78), u16(1), attributes);
const TNEF = tnef(
  attribute(1, 0x69007, u32(1251, 0)),
  attribute(1, 0x18004, narrow("\xec\xf3\xea\xe0\0")),
  attribute(1, 0x38005, u16(2024, 1, 2, 3, 4, 5, 2)),
  attribute(
    1,
    0x69003,
    join(
      u32(3),
      u16(0x1003, 0x6000),
      u32(2, 7, 7),
      u16(3, 0x8000),
      Buffer.alloc(16),
      u32(1, 2),
      "x\0\0\0",
      u32(7),
      u16(0x102, 0x1013),
      counted(narrow("<p>web")),
    ),
  ),
  attribute(2, 0x69002, Buffer.alloc(14)),
  attribute(2, 0x18010, narrow("LONGNA~1.TXT\0")),
  attribute(2, 0x6800f, narrow("notes")),
  attribute(2, 0x69005, join(u32(1), u16(0x1f, 0x3707), counted(wide("long name.txt\0")))),
  attribute(2, 0x69002, Buffer.alloc(14)),
  attribute(
    2,
    0x69005,
    join(u32(1), u16(0x0d, 0x3701), counted(join(Buffer.alloc(16), tnef(attribute(1, 0x2800c, narrow("inner\0")))))),
  ),
);

describe("TNEF", () => {
  test("attributes, properties, attachments and a nested message", async () => {
    const { content, metadata } = await read(TNEF, { embedded: "inline" });
    expect([metadata.get("dc:title"), metadata.get("dcterms:created")]).toEqual(["мука", "2024-01-02T03:04:05"]);
    expect(content).toBe("web\nlong name.txt\nnotes\ninner\n");
  });

  test("a stream that is cut short keeps its attachments", async () => {
    const cut = TNEF.subarray(0, TNEF.length - 20);
    expect(await filesOf(cut)).toEqual({ "/long name.txt": "notes" });
    expect((await read(cut)).warnings[0].code).toBe("CORRUPT");
  });
});

const SAMPLES = [
  { name: "a.msg", bytes: MSG, contains: ["мука", "α"] },
  { name: "winmail.dat", bytes: TNEF, contains: ["web", "inner"] },
];

test.each(SAMPLES)("$name with changed bytes gives a result or a clear error", async ({ name, bytes }) => {
  await fc.assert(
    fc.asyncProperty(fc.array(fc.tuple(fc.nat(bytes.length - 1), fc.nat(255)), { maxLength: 12 }), async (edits) => {
      const changed = Buffer.from(bytes);
      for (const [at, byte] of edits) changed[at] = byte;
      await assertSurvives(parser, changed, { name });
    }),
    { seed: 1, numRuns: 200 },
  );
});

test("a call into the PST library that never ends is stopped", () => {
  const endless = () => {
    for (;;);
  };
  expect(() => createGuard(0, 20)(endless)).toThrow(/does not end/);
});

test("a PST that is only a header is damaged", async () => {
  await expect(read(join("!BDN", Buffer.alloc(600)))).rejects.toMatchObject({ code: "CORRUPT" });
});

for (const { name, run } of parserContract(plugins, SAMPLES)) test(name, run);

test("damage that the PST library does not check for is not worded as an error of the language", () => {
  expect(() => createGuard(0, 10_000)(() => null.size)).toThrow(
    "the PST is damaged (a length or a reference in it is wrong)",
  );
});

test("a PST with high encryption is not called damaged", async () => {
  const header = Buffer.concat([join("!BDN", Buffer.alloc(4), "SM\x17")], 600).fill(2, 513, 514);
  await expect(read(header)).rejects.toMatchObject({ code: "UNSUPPORTED" });
});

test("streams that share their sectors count as expansion", async () => {
  const recipient = (at) => [`__recip_version1.0_#${at}`, { "__substg1.0_3001001F": wide("a") }];
  const recipients = Object.fromEntries(Array.from({ length: 100 }, (_, at) => recipient(at)));
  const bytes = Buffer.from(msg({ "__substg1.0_0037001F": wide("a".repeat(10_000)), ...recipients }));
  const place = bytes.indexOf(wide("_0037001F")) + 94;
  for (let at = bytes.indexOf(wide("_3001001F")); at > 0; at = bytes.indexOf(wide("_3001001F"), at + 1))
    bytes.copy(bytes, at + 94, place, place + 12);
  await expect(parser.extract(bytes, { limits: { expandedBytes: 1e6 } })).rejects.toThrow("raise limits.expandedBytes");
});
