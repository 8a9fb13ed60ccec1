// A document with one of everything that must survive an edit. Whatever belongs to page N says "LABEL-pN".
import { Ref, Stream, textAt, textOf, treeEntries } from "@quern/pdf-parser/internal/objects";
import { objectText } from "../src/writer/object-text.js";
import { line, objectsOf, Pdf } from "./editing.js";

export const PAGE_COUNT = 4;

/**
 * All pages inherit one list of resources, their size and their rotation. Each has a picture, a field, a note, a
 * bookmark with a section, a named destination, a tagged paragraph, and two links to the next page.
 */
export function book(label = "A", { font = "Helvetica", role = "P" } = {}) {
  const pdf = new Pdf();
  const reserve = () => pdf.add("null");
  const set = (ref, body) => pdf.objects.splice(Number.parseInt(ref, 10) - 1, 1, body);
  const each = (make) => Array.from({ length: PAGE_COUNT }, (_, index) => make(index, `${label}-p${index + 1}`));
  const [pages, widgets, paragraphs, chapters] = [each(reserve), each(reserve), each(reserve), each(reserve)];
  const [outlines, root, document, group] = [reserve(), reserve(), reserve(), reserve()];
  const shared = pdf.stream(
    "the same in every book",
    "/Subtype /Image /Width 22 /Height 1 /BitsPerComponent 8 /ColorSpace /DeviceGray",
  );
  const layer = pdf.add(`<< /Type /OCG /Name (Layer ${label}) >>`);
  const fontRef = pdf.add(`<< /Type /Font /Subtype /Type1 /BaseFont /${font} /Encoding /WinAnsiEncoding >>`);
  const resources = reserve();
  const pictures = each((index, mark) => {
    const picture = pdf.stream(`% picture ${mark}\n/Logo Do`, `/Subtype /Form /BBox [0 0 1 1] /Resources ${resources}`);
    return `/X${index} ${picture}`;
  });
  set(resources, `<< /Font << /F ${fontRef} >> /XObject << /Logo ${shared} ${pictures.join(" ")} >> >>`);

  const linkTags = each((index, mark) => {
    const next = (index + 1) % PAGE_COUNT;
    const link = (rest) => pdf.add(`<< /Subtype /Link /Rect [72 72 99 99] ${rest} >>`);
    const named = link(`/Border [0 0 0] /StructParent ${100 + index} /A << /S /GoTo /D (to${next}) >>`);
    const note = pdf.add(`<< /Subtype /Text /Rect [9 9 20 20] /P ${pages[index]} /Contents (note ${mark}) >>`);
    const annotations = [named, link(`/Dest [${pages[next]} /Fit]`), note, widgets[index]];
    const content = pdf.stream(`/P << /MCID 0 >> BDC ${line(`text ${mark}`)} EMC /X${index} Do`);
    set(
      pages[index],
      `<< /Type /Page /Parent 2 0 R /Contents ${content} /StructParents ${index} /Annots [${annotations.join(" ")}] >>`,
    );
    const reset = `/A << /S /ResetForm /Fields [${widgets[next]}] >>`;
    set(
      widgets[index],
      `<< /Subtype /Widget /Rect [200 9 300 29] /FT /Tx /T (f${index + 1}) /V (value ${mark}) /Parent ${group} /DR ${resources} ${reset} >>`,
    );
    const linkTag = pdf.add(`<< /S /Link /P ${paragraphs[index]} /K << /Type /OBJR /Obj ${named} >> >>`);
    set(
      paragraphs[index],
      `<< /S /Body /P ${document} /Pg ${pages[index]} /K [0 ${linkTag}] /ID (id${index}) /T (tag ${mark}) >>`,
    );
    const section = pdf.add(`<< /Title (section ${mark}) /Parent ${chapters[index]} /Dest (to${index}) >>`);
    const sister = index + 1 < PAGE_COUNT ? `/Next ${chapters[index + 1]}` : "";
    set(
      chapters[index],
      `<< /Title (chapter ${mark}) /Parent ${outlines} /Dest [${pages[index]} /Fit] /First ${section} /Last ${section} /Count 1 ${sister} >>`,
    );
    return linkTag;
  });

  pdf.objects[1] = `<< /Type /Pages /MediaBox [0 0 500 800] /Rotate 90 /Resources ${resources} /Count ${PAGE_COUNT} /Kids [${pages.join(" ")}] >>`;
  set(group, `<< /T (form) /Kids [${widgets.join(" ")}] >>`);
  set(outlines, `<< /First ${chapters[0]} /Last ${chapters.at(-1)} >>`);
  set(document, `<< /S /Document /P ${root} /K [${paragraphs.join(" ")}] /Alt (all of ${each((_, mark) => mark)}) >>`);
  const parents = [
    ...each((index) => `${index} [${paragraphs[index]}]`),
    ...each((index) => `${100 + index} ${linkTags[index]}`),
  ];
  set(
    root,
    `<< /Type /StructTreeRoot /K ${document} /ParentTree << /Nums [${parents.join(" ")}] >> /RoleMap << /Body /${role} >> >>`,
  );
  const file = `<< /F (notes.txt) /EF << /F ${pdf.stream(`attached to ${label}`, "/Type /EmbeddedFile")} >> >>`;
  const destinations = each((index) => `(to${index}) [${pages[index]} /XYZ 0 ${index} null]`);
  pdf.catalog = `/Outlines ${outlines} /StructTreeRoot ${root} /MarkInfo << /Marked true >> /Lang (${label})
    /Names << /Dests << /Names [${destinations.join(" ")}] >> /EmbeddedFiles << /Names [(notes.txt) ${file}] >> >>
    /PageLabels << /Nums [0 << /S /r >> 2 << /S /D /P (${label}-) /St 7 >>] >> /OpenAction [${pages[1]} /Fit]
    /OCProperties << /OCGs [${layer}] /D << /BaseState /OFF >> >>
    /AcroForm << /Fields [${group}] /DA (/Main 9 Tf) /DR << /Font << /Main ${fontRef} >> >> >>`;
  pdf.trailer = `/Info ${pdf.add(`<< /Title (Book ${label}) >>`)}`;
  return pdf;
}

/** What a viewer would find in a file, with pages as their numbers. */
export async function inspect(bytes, options) {
  const objects = await objectsOf(bytes, options);
  const { store, catalog, pages, pageNumber } = objects;
  const tree = (root, kind) =>
    new Map(Array.from(treeEntries(root, kind), ([key, value]) => [textOf(key) ?? key, store.resolve(value)]));
  const named = tree(catalog.dict("Names")?.dict("Dests"), "Names");
  const target = (item) => {
    const destination = item.get("Dest") ?? item.dict("A")?.get("D");
    return destination ? pageNumber((named.get(textOf(destination)) ?? destination)[0]) : undefined;
  };
  const bookmarks = (item, indent) =>
    item
      ? [
          `${indent}${textAt(item, "Title")} > ${target(item)}`,
          ...bookmarks(item.dict("First"), `${indent}  `),
          ...bookmarks(item.dict("Next"), indent),
        ]
      : [];
  const root = catalog.dict("StructTreeRoot");
  const parents = tree(root?.dict("ParentTree"), "Nums");
  const tags = (element) => [
    ...(element.has("T") ? [`${textAt(element, "T")} > ${pageNumber(element.entries.get("Pg"))}`] : []),
    ...element.dicts("K").flatMap(tags),
  ];
  return {
    ...objects,
    root,
    parents,
    bookmarks: bookmarks(catalog.dict("Outlines")?.dict("First"), ""),
    destinations: Object.fromEntries(Array.from(named, ([name, [page]]) => [name, pageNumber(page)])),
    links: pages.map((page) =>
      page
        .dicts("Annots")
        .filter((each) => each.name("Subtype") === "Link")
        .map(target),
    ),
    tags: root ? tags(root) : [],
    tagOfPage: pages.map((page) => textAt(store.resolve(parents.get(page.number("StructParents"))?.[0]), "T")),
    ids: tree(root?.dict("IDTree"), "Names"),
  };
}

/** Every object of a file as text, streams included, whether or not anything refers to it. */
export async function everythingIn(bytes) {
  const { store } = await objectsOf(bytes);
  const objects = Array.from({ length: store.xref.size }, (_, number) => store.resolve(new Ref(number, 0)));
  const isData = (object) => object instanceof Stream && !["ObjStm", "XRef"].includes(object.name("Type"));
  return objects
    .map((object) => objectText(object) + (isData(object) ? Buffer.from(store.decode(object)) : ""))
    .join("\n");
}
