import { Readable } from "node:stream";
import { textAt } from "@quern/pdf-parser/internal/objects";
import { describe, expect, test } from "vitest";
import { mergePdfs, readFields, selectPages, splitPdf } from "../src/index.js";
import { book, everythingIn, inspect, PAGE_COUNT } from "./book.js";
import { collected, edited, line, objectsOf, Pdf, read, refusalOf, sample, seeded } from "./editing.js";

const [A, B] = [book("A").bytes(), book("B", { font: "Courier", role: "H1" }).bytes("stream")];
const select = (source, pages, options) => collected((output) => selectPages(source, pages, output, options));
const merge = (inputs, options) => collected((output) => mergePdfs(inputs, output, options));
const pageTexts = async (bytes) => (await read(bytes)).text.match(/text \S+/g);
const fieldsIn = async (bytes) =>
  (await readFields(bytes)).fields.map(({ name, value, page }) => `${name}=${value} > ${page}`);

async function split(source, how, options) {
  const files = [];
  const keep = async (_, content) => void files.push(Buffer.concat(await Readable.from(content).toArray()));
  return { ...(await splitPdf(source, how, keep, options)), files };
}

describe("merging", () => {
  test("keeps bookmarks, links and destinations on the right pages, and makes clashing names distinct", async () => {
    const { bytes, pages } = await merge([A, B]);
    const found = await inspect(bytes);
    expect(pages.slice(3, 5)).toEqual([
      { input: 0, page: 4 },
      { input: 1, page: 1 },
    ]);
    expect(found.bookmarks.slice(6, 10)).toEqual([
      "chapter A-p4 > 4",
      "  section A-p4 > 4",
      "chapter B-p1 > 5",
      "  section B-p1 > 5",
    ]);
    expect(found.catalog.dict("Outlines").number("Count")).toBe(16);
    expect(found.links).toEqual([2, 3, 4, 1, 6, 7, 8, 5].map((page) => [page, page]));
    expect(found.destinations).toMatchObject({ to0: 1, to3: 4, "to0-2": 5, "to3-2": 8 });
    expect(found.pageNumber(found.catalog.items("OpenAction")[0])).toBe(2);
  });

  test("keeps labels, attachments, layers, and the first file's metadata", async () => {
    const { bytes } = await merge([A, B, new Pdf().page("").bytes()]);
    const { keys, embedded, codes } = await read(bytes);
    const labels = (await read(bytes, { format: "xhtml" })).keys["pdf:pageLabels"];
    expect(labels).toEqual(["i", "ii", "A-7", "A-8", "i", "ii", "B-7", "B-8", "1"]);
    expect(embedded.map(({ metadata }) => metadata.get("resourceName")).sort()).toEqual(["notes-2.txt", "notes.txt"]);
    expect([keys["dc:title"], codes.filter((code) => code === "CORRUPT")]).toEqual(["Book A", []]);
    const layers = (await objectsOf(bytes)).catalog.dict("OCProperties");
    expect(
      layers
        .dict("D")
        .dicts("OFF")
        .map((layer) => textAt(layer, "Name")),
    ).toEqual(["Layer A", "Layer B"]);
  });

  test("keeps tags, with their roles, identifiers and language", async () => {
    const { tags, tagOfPage, root, ids, pages, parents } = await inspect((await merge([A, B])).bytes);
    expect(tags.slice(3, 5)).toEqual(["tag A-p4 > 4", "tag B-p1 > 5"]);
    expect(tagOfPage.slice(3, 5)).toEqual(["tag A-p4", "tag B-p1"]);
    expect(["id0", "id0-2"].map((id) => root.dict("RoleMap").name(ids.get(id).name("S")))).toEqual(["P", "H1"]);
    expect(root.dicts("K").map((top) => textAt(top, "Lang"))).toEqual([undefined, "B"]);
    const [link] = pages[5].dicts("Annots");
    expect(parents.get(link.number("StructParent")).dict("K").objectNumber("Obj")).toBe(link.ref.number);
  });

  test("renames only the fields whose full names clash, and keeps each one's font", async () => {
    const { bytes, warnings } = await merge([
      { source: A, pages: "1-2" },
      { source: B, pages: "2-3" },
    ]);
    expect(await fieldsIn(bytes)).toEqual([
      "form.f1=value A-p1 > 1",
      "form.f2=value A-p2 > 2",
      "form.f2-2=value B-p2 > 3",
      "form.f3=value B-p3 > 4",
    ]);
    expect(warnings).toMatchObject([{ code: "RENAMED", where: "input 2: field form.f2" }]);
    const form = (await objectsOf(bytes)).catalog.dict("AcroForm");
    const fontOf = (holder) =>
      form
        .dict("DR")
        .dict("Font")
        .dict(/\/(\S+)/.exec(textAt(holder, "DA"))[1])
        .name("BaseFont");
    expect([form, form.dicts("Fields")[0].dicts("Kids")[2]].map(fontOf)).toEqual(["Helvetica", "Courier"]);
  });

  test("stores once what the files share", async () => {
    const parts = (await split(A, { every: 1 })).files;
    const all = await everythingIn((await merge([...parts, B])).bytes);
    expect(["the same in every book", "/Helvetica", "attached to A"].map((text) => all.split(text).length - 1)).toEqual(
      [1, 1, 1],
    );
  });

  test("takes every kind of source, and names the one that is bad before it writes anything", async () => {
    const { bytes } = await merge([Readable.from([A]), new Blob([B]), new Blob([A]).stream()]);
    expect((await pageTexts(bytes)).filter((text) => text.endsWith("p1"))).toEqual([
      "text A-p1",
      "text B-p1",
      "text A-p1",
    ]);
    const refusal = (bad) => refusalOf((output) => mergePdfs([new File([A], "a.pdf"), bad], output));
    expect(await refusal(Buffer.from("hello"))).toBe("UNSUPPORTED: input 2: it is not a PDF");
    expect(await refusal("missing.pdf")).toMatch(/^IO: missing.pdf: cannot open it/);
    expect(await refusal({ source: B, pages: "9" })).toMatch(/input 2: it has no page 9/);
  });
});

describe("picking pages", () => {
  test("reorders and rotates, and keeps what the pages inherited", async () => {
    const { bytes, pages } = await select(A, "3,1-2", { rotate: { 3: -90, "2-2": 180 } });
    const found = await inspect(bytes);
    expect(pages.map(({ page }) => page)).toEqual([3, 1, 2]);
    expect(await pageTexts(bytes)).toEqual(["text A-p3", "text A-p1", "text A-p2"]);
    expect(found.pages.map((page) => page.number("Rotate"))).toEqual([undefined, 90, 270]);
    expect(found.pages[0].numbers("MediaBox")).toEqual([0, 0, 500, 800]);
    expect(found.tags).toEqual(["tag A-p3 > 1", "tag A-p1 > 2", "tag A-p2 > 3"]);
    expect(found.bookmarks.filter((each) => each.startsWith("c"))).toEqual([
      "chapter A-p3 > 1",
      "chapter A-p1 > 2",
      "chapter A-p2 > 3",
    ]);
    // Of the two links to page 4, the one with a border stays for its look.
    expect(found.links).toEqual([[undefined], [3, 3], [1, 1]]);
  });

  test("a page that comes twice has annotations, fields and tags of its own", async () => {
    const { bytes } = await select(A, [1, 2, 1]);
    const { pages, tags, links } = await inspect(bytes);
    expect(pages[2].objectNumber("Contents")).toBe(pages[0].objectNumber("Contents"));
    expect(pages[2].dicts("Annots")[2].objectNumber("P")).toBe(pages[2].ref.number);
    expect([tags.at(-1), links[2]]).toEqual(["tag A-p1 > 3", [2, 2]]);
    expect((await fieldsIn(bytes)).at(-1)).toBe("form.f1-2=value A-p1 > 3");
  });

  test("any choice of pages holds all of them, and nothing of the others", async () => {
    const random = seeded(18);
    for (let round = 0; round < 25; round++) {
      const chosen = Array.from({ length: 1 + random(4) }, () => 1 + random(PAGE_COUNT));
      const all = await everythingIn((await select(A, chosen)).bytes);
      for (let page = 1; page <= PAGE_COUNT; page++) {
        const kinds = new Set(Array.from(all.matchAll(new RegExp(`([a-z]*).A-p${page}`, "g")), ([, kind]) => kind));
        const expected = chosen.includes(page) ? ["chapter", "note", "picture", "section", "tag", "text", "value"] : [];
        expect(
          [...kinds].filter((kind) => expected.length === 0 || expected.includes(kind)).sort(),
          `${chosen}`,
        ).toEqual(expected);
      }
    }
  });

  test("tags that the root does not lead to are left out of a part", async () => {
    const orphaned = edited(A, /(?<=StructTreeRoot )\/K/, "/X");
    expect(await everythingIn((await select(orphaned, 1)).bytes)).not.toContain("A-p2");
  });

  test("resources that stand directly in the page tree are stored once", async () => {
    const pdf = new Pdf();
    const kids = [1, 2].map(() => pdf.add("<< /Type /Page /Parent 2 0 R >>"));
    pdf.objects[1] = `<< /Type /Pages /Count 2 /Kids [${kids.join(" ")}] /Resources << /ProcSet [/Inherited] >> >>`;
    expect((await everythingIn((await merge([pdf.bytes()])).bytes)).match(/Inherited/g)).toHaveLength(1);
  });

  test("a form with no resources of its own keeps those of the page that it uses", async () => {
    const pdf = new Pdf();
    const form = pdf.stream(line("inner", 72, 100, "C"), "/Subtype /Form /BBox [0 0 612 792]");
    const { pages } = await objectsOf(
      (
        await select(
          pdf
            .page("/In#20ner Do", { resources: `/XObject << /In#20ner ${form} >>` })
            .page("")
            .bytes(),
          1,
        )
      ).bytes,
    );
    expect([...pages[0].dict("Resources").dict("Font").entries.keys()]).toEqual(["C"]);
  });

  test.each([
    ["last-3, 1", [4, 3, 1]],
    ["-2,4-", [1, 2, 4]],
    ["2–3", [2, 3]],
  ])("the list %s", async (list, expected) => {
    expect((await select(A, list)).pages.map(({ page }) => page)).toEqual(expected);
  });

  test.each([
    ["5", {}, "it has no page 5; its pages are counted from 1 to 4"],
    ["0-2", {}, "it has no page 0"],
    ["1;2", {}, "not a list of pages"],
    [[], {}, "not a list of pages"],
    ["1", { rotate: 45 }, "cannot be rotated by 45"],
  ])("%j with %j is refused", async (list, options, message) => {
    expect(await refusalOf((output) => selectPages(A, list, output, options))).toContain(message);
  });
});

describe("splitting", () => {
  const numbers = ({ parts }) => parts.map(({ pages }) => pages.map(({ page }) => page).join());

  test("every so many pages, by ranges, and at bookmarks", async () => {
    const every = await split(A, { every: 3 });
    expect([numbers(every), await pageTexts(every.files[1])]).toEqual([["1,2,3", "4"], ["text A-p4"]]);
    expect(numbers(await split(A, { ranges: ["2-3", [4, 1]] }))).toEqual(["2,3", "4,1"]);
    const renamed = edited(A, "(chapter A-p3)", "(../../ a/p3!)");
    const chapters = await split(new File([edited(renamed, "/Dest [3 0 R", "/Dest [4 0 R")], "book.pdf"), {
      bookmarks: true,
    });
    expect(numbers(chapters)).toEqual(["1", "2", "3", "4"]);
    expect(chapters.parts.slice(0, 3).map(({ name }) => name)).toEqual([
      "book-1.pdf",
      "book-2-chapter-A-p1.pdf",
      "book-3-a-p3.pdf",
    ]);
  });

  test("a bookmark whose page is left out gives way to its children", async () => {
    const { files } = await split(edited(A, "/Dest (to0)", "/Dest (to1)"), { ranges: [2] });
    expect((await inspect(files[0])).bookmarks).toEqual(["section A-p1 > 1", "chapter A-p2 > 1", "  section A-p2 > 1"]);
  });

  test.each([[{}], [{ every: 0 }], [{ every: 1, bookmarks: true }], [{ ranges: [] }]])("%j is refused", async (how) => {
    await expect(split(A, how)).rejects.toThrow("say where to split");
  });

  test("a file without bookmarks is not split at them", async () => {
    await expect(split(new Pdf().page("").bytes(), { bookmarks: true })).rejects.toThrow("no bookmarks");
  });
});

describe("writing anew", () => {
  test.each([
    ["a wrong cross-reference table", edited(A, /startxref\n\d+/, "startxref\n7")],
    ["no end", A.subarray(0, A.indexOf("xref\n"))],
    ["wrong lengths", edited(A, /\/Length \d/g, "/Length 9")],
    ["no catalog", edited(A, "/Type /Catalog /Pages", "/Tipe /Catalog /Pagis")],
    ["bytes before the header", Buffer.concat([Buffer.from("junk\n"), A])],
  ])("mends a file with %s", async (_, damaged) => {
    const { bytes, codes } = await merge([damaged]);
    expect(codes).toContain("CORRUPT");
    expect((await read(bytes, { pdf: { strict: true } })).text.match(/text \S+/g)).toEqual(await pageTexts(A));
  });

  test("copies streams as they are, and has object streams unless PDF/A-1 forbids them", async () => {
    const pdf = new Pdf();
    pdf.page("", { contents: pdf.stream("4254 4554>", "/Filter /ASCIIHexDecode") });
    expect(String((await merge([pdf.bytes()])).bytes)).toMatch(/^%PDF-1.7.*4254 4554>.*\/ObjStm/s);
    pdf.catalog = `/Metadata ${pdf.stream("<pdfaid:part>1</pdfaid:part>")}`;
    const { bytes } = await merge([edited(pdf.bytes(), "%PDF-1.7", "%PDF-1.4")]);
    expect(String(bytes)).toMatch(/^%PDF-1.4(?!.*ObjStm).*\nxref\n/s);
    expect((await objectsOf(bytes, { pdf: { strict: true } })).pages).toHaveLength(1);
  });

  test("many pages and many names become trees", async () => {
    const pdf = new Pdf();
    for (let page = 0; page < 300; page++) pdf.page("");
    pdf.catalog = `/Dests << ${pdf.pages.map((page, index) => `/d${index} [${page} /Fit]`).join(" ")} >>`;
    const { destinations, catalog } = await inspect((await select(pdf.bytes(), "last-1")).bytes);
    expect([destinations.d0, destinations.d299, catalog.dict("Pages").number("Count")]).toEqual([300, 1, 300]);
    const limits = catalog
      .dict("Names")
      .dict("Dests")
      .dicts("Kids")
      .map((kid) => kid.list("Limits").map((key) => String(Buffer.from(key))));
    expect(limits).toEqual([
      ["d0", "d59"],
      ["d6", "d99"],
    ]);
  });

  test("a signed file is refused, unless its signature may go", async () => {
    const signed = sample("signed.pdf");
    expect(await refusalOf((output) => mergePdfs([A, signed], output))).toMatch(
      /input 2: it is signed.*--break-signatures/,
    );
    const { bytes, codes } = await select(signed, "1-", { breakSignatures: true });
    expect([codes, (await read(bytes)).keys.hasSignature]).toEqual([["SIGNED"], undefined]);
  });

  test("a list that all pages share cannot make the work grow with its square", async () => {
    const pdf = new Pdf();
    const list = pdf.add(`[${"1 ".repeat(100_000)}]`);
    for (let page = 0; page < 300; page++) pdf.page("", { entries: `/Annots ${list}` });
    await expect(merge([pdf.bytes()], { limits: { workRatio: 30 } })).rejects.toMatchObject({ code: "LIMIT" });
  });

  test("streams that overlap cannot make a small file huge", async () => {
    const pdf = new Pdf();
    const contents = Array.from({ length: 400 }, () => pdf.add("<< /Length 0000000 >>\nstream\n"));
    pdf.page("", { contents: `[${contents.join(" ")} ${pdf.stream(" ".repeat(400_000))}]` });
    const text = pdf.bytes().toString("latin1");
    const end = text.lastIndexOf("\nendstream");
    const bomb = text.replace(/0000000 >>\nstream\n/g, (match, at) =>
      match.replace("0000000", String(end - at - match.length).padStart(7, "0")),
    );
    await expect(merge([Buffer.from(bomb, "latin1")])).rejects.toMatchObject({ code: "LIMIT" });
  });
});
