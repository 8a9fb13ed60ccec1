import { Metadata } from "@quern/core";
import { expect, test } from "vitest";
import { parseXmp, readXmp } from "../src/xmp.js";

const NAMESPACES = `xmlns:d="http://purl.org/dc/elements/1.1/" xmlns:xap="http://ns.adobe.com/xap/1.0/"
  xmlns:mm="http://ns.adobe.com/xap/1.0/mm/" xmlns:e="http://ns.adobe.com/xap/1.0/sType/ResourceEvent#"
  xmlns:exif="http://ns.adobe.com/exif/1.0/"`;
const packet = (body) => `<?xpacket begin="\ufeff" id="W5M0MpCehiHzreSzNTczkc9d"?><x:xmpmeta xmlns:x="adobe:ns:meta/">
  <r:RDF xmlns:r="http://www.w3.org/1999/02/22-rdf-syntax-ns#" ${NAMESPACES}>${body}</r:RDF></x:xmpmeta><?xpacket end="w"?>`;
const TITLED = packet(`<r:Description r:about=""><d:title><r:Alt><r:li xml:lang="de">Mühle</r:li>
  <r:li xml:lang="x-default">Mill</r:li></r:Alt></d:title></r:Description>`);

function read(source, metadata = new Metadata()) {
  readXmp(source, metadata);
  return metadata.toJSON();
}

test("reads attributes, lists and structures under any prefix", () => {
  const body = `<r:Description xap:CreateDate="2020-01-02T03:04:05+02:00" xap:ModifyDate="2021-05-06T07:08"
      exif:GPSLatitude="51,30.6N" exif:GPSLongitude="0,7,30W">
    <d:creator><r:Seq><r:li>Author A</r:li><r:li>Author B</r:li><r:li/></r:Seq></d:creator>
    <d:source r:resource="urn:a"/>
    <d:rights><r:Description><r:value>Free</r:value></r:Description></d:rights>
    <mm:History><r:Seq><r:li e:action="saved"/><r:li r:parseType="Resource"><e:action>saved</e:action></r:li></r:Seq></mm:History>
  </r:Description>`;
  expect(read(packet(body))).toEqual({
    "xmp:CreateDate": "2020-01-02T01:04:05Z",
    "dcterms:created": "2020-01-02T01:04:05Z",
    "xmp:ModifyDate": "2021-05-06T07:08",
    "dcterms:modified": "2021-05-06T07:08",
    "exif:GPSLatitude": "51,30.6N",
    "exif:GPSLongitude": "0,7,30W",
    "geo:lat": "51.51",
    "geo:long": "-0.125",
    "dc:creator": ["Author A", "Author B"],
    "dc:source": "urn:a",
    "dc:rights": "Free",
    "xmpMM:History:Action": ["saved", "saved"],
  });
});

test.each([
  ["UTF-8", Buffer.from(TITLED)],
  ["UTF-16", Buffer.from(`\ufeff${TITLED}`, "utf16le")],
  ["padding", Buffer.from(`\n${TITLED}old</rdf:RDF>\0\0\0`)],
])("puts the default language first, with %s", (_, bytes) => {
  expect(read(bytes)).toEqual({ "dc:title": ["Mill", "Mühle"] });
});

test("keeps values that are already set", () => {
  expect(read(TITLED, new Metadata({ "dc:title": "First" }))).toEqual({ "dc:title": "First" });
});

test("decodes a PDF string that was copied with its escapes", () => {
  const body = "<r:Description><d:title>\\376\\377\\000M\\000\\374</d:title></r:Description>";
  expect(parseXmp(packet(body)).get("dc:title")).toEqual(["Mü"]);
});

test("sets what comes before damage, and then reports it", () => {
  const metadata = new Metadata();
  const cut = TITLED.slice(0, TITLED.indexOf("</r:RDF>"));
  expect(() => readXmp(cut, metadata)).toThrow(expect.objectContaining({ code: "CORRUPT" }));
  expect(metadata.get("dc:title")).toBe("Mill");
});
