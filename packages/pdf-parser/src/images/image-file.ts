// An image (8.9) as a file. Data in an image codec is wrapped, never decoded, and plain samples become a PNG.
import { corrupt } from "@quern/toolkit/bytes";
import type { PlacedImage } from "../content/page-canvas.js";
import { applyFilters, filtersOf } from "../filters/filter-chain.js";
import { type Dict, Stream } from "../syntax/objects.js";
import type { ObjectStore } from "../xref/object-store.js";
import { jbig2File, tiffOfFax } from "./bilevel-files.js";
import { pngOfSamples } from "./samples.js";

interface ImageFormat {
  readonly type: string;
  readonly extension: string;
}

const PNG: ImageFormat = { type: "image/png", extension: "png" };
const CODECS: ReadonlyMap<string | undefined, ImageFormat> = new Map([
  ["DCTDecode", { type: "image/jpeg", extension: "jpg" }],
  ["JPXDecode", { type: "image/jp2", extension: "jp2" }],
  ["CCITTFaxDecode", { type: "image/tiff", extension: "tif" }],
  ["JBIG2Decode", { type: "image/x-jbig2", extension: "jb2" }],
]);

function dictOf({ source }: PlacedImage): Dict {
  return source instanceof Stream ? source : source.dict;
}

export function imageFormat(image: PlacedImage): ImageFormat {
  return CODECS.get(filtersOf(dictOf(image)).at(-1)?.name) ?? PNG;
}

export function imageFile(image: PlacedImage, store: ObjectStore): Uint8Array {
  const dict = dictOf(image);
  const filters = filtersOf(dict);
  const codec = imageFormat(image) === PNG ? undefined : filters.pop();
  const encoded = image.source instanceof Stream ? store.encoded(image.source) : image.source.data;
  const data = applyFilters(encoded, filters, store.host);
  if (codec?.name === "DCTDecode" || codec?.name === "JPXDecode") return data;
  if (codec?.name === "JBIG2Decode") {
    const globals = codec.parameters.stream("JBIG2Globals");
    return jbig2File(data, globals && store.decode(globals));
  }
  const [width = 0, height = 0] = [dict.number("Width"), dict.number("Height")];
  if (![width, height].every((size) => Number.isInteger(size) && size > 0 && size < 2 ** 31)) {
    throw corrupt("the image has an impossible size");
  }
  const isInverted = dict.numbers("Decode")?.[0] === 1;
  if (codec) return tiffOfFax(data, codec.parameters, height, isInverted);
  return pngOfSamples({ data, width, height, dict, resources: image.resources }, store);
}
