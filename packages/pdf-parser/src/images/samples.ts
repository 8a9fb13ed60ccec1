// The samples of an image in its colour space (8.6), as grey, RGB or a palette. Colour profiles are not applied.
import { corrupt } from "@quern/toolkit/bytes";
import { sampleAt } from "../filters/predictor.js";
import { Dict, type Direct, Stream } from "../syntax/objects.js";
import type { ObjectStore } from "../xref/object-store.js";
import { encodePng } from "./png.js";

const DEEPEST_SPACE = 4;
const MOST_COMPONENTS = 32;

export interface Samples {
  readonly data: Uint8Array;
  readonly width: number;
  readonly height: number;
  readonly dict: Dict;
  readonly resources: Dict;
}

interface ColorSpace {
  readonly components: number;
  /** How components become a colour: as they are, as CMYK, as amounts of ink, or by lightness alone. */
  readonly model: "light" | "cmyk" | "ink" | "lab";
  /** RGB, for an indexed space. */
  readonly palette?: Uint8Array;
}

const GRAY: ColorSpace = { components: 1, model: "light" };

function deviceSpace(components: number): ColorSpace {
  return components === 4 ? { components, model: "cmyk" } : components === 3 ? { components, model: "light" } : GRAY;
}

function colorSpaceOf(value: Direct, resources: Dict, store: ObjectStore, depth = 0): ColorSpace {
  if (depth > DEEPEST_SPACE) throw corrupt("the image's colour space is defined by itself");
  const [family, first = null, , table] = (Array.isArray(value) ? value : [value]).map((item) => store.resolve(item));
  if (typeof family !== "string") return GRAY;
  const named = resources.dict("ColorSpace")?.get(family);
  if (named && !family.startsWith("Device")) return colorSpaceOf(named, resources, store, depth + 1);
  if (family === "ICCBased") return deviceSpace((first instanceof Dict && first.number("N")) || 1);
  if (family === "Lab") return { components: 3, model: "lab" };
  if (family === "Separation" || family === "DeviceN") {
    return {
      components: Array.isArray(first) ? Math.max(1, Math.min(MOST_COMPONENTS, first.length)) : 1,
      model: "ink",
    };
  }
  if (family !== "Indexed" && family !== "I")
    return deviceSpace(family.endsWith("CMYK") ? 4 : family.endsWith("RGB") ? 3 : 1);
  const colors =
    table instanceof Stream ? store.decode(table) : table instanceof Uint8Array ? table : new Uint8Array(0);
  return { ...GRAY, palette: toRgb(colors, 256, 1, 8, colorSpaceOf(first, resources, store, depth + 1)) };
}

export function pngOfSamples({ data, width, height, dict, resources }: Samples, store: ObjectStore): Uint8Array {
  const isMask = dict.get("ImageMask") === true;
  const bits = isMask ? 1 : (dict.number("BitsPerComponent") ?? 8);
  if (![1, 2, 4, 8, 16].includes(bits)) throw corrupt("the image has an impossible depth");
  const space = isMask ? GRAY : colorSpaceOf(dict.get("ColorSpace"), resources, store);
  const { components, model, palette } = space;
  const rows = Math.min(height, Math.floor(data.length / Math.ceil((width * components * bits) / 8)));
  if (rows === 0) throw corrupt("the image has no data");
  if (rows < height) store.host.repaired("an image is cut short", "its first rows were kept");
  if (palette && bits <= 8)
    return encodePng({ width, height: rows, bits, components, data, palette: palette.subarray(0, 3 << bits) });

  const samples = dict.numbers("Decode")?.[0] === 1 ? data.map((byte) => ~byte) : data;
  if (model === "light" && (components === 1 || bits >= 8))
    return encodePng({ width, height: rows, bits, components, data: samples });
  store.host.countExpanded(width * rows * 3);
  return encodePng({ width, height: rows, bits: 8, components: 3, data: toRgb(samples, width, rows, bits, space) });
}

function toRgb(
  data: Uint8Array,
  width: number,
  height: number,
  bits: number,
  { components, model }: ColorSpace,
): Uint8Array {
  const rgb = new Uint8Array(width * height * 3);
  const rowLength = Math.ceil((width * components * bits) / 8);
  const most = 2 ** bits - 1;
  const color = new Float64Array(components);
  for (let pixel = 0; pixel < width * height; pixel++) {
    const row = Math.floor(pixel / width) * rowLength;
    for (let at = 0; at < components; at++)
      color[at] = sampleAt(data, row, (pixel % width) * components + at, bits) / most;
    for (let channel = 0; channel < 3; channel++)
      rgb[3 * pixel + channel] = Math.round(255 * lightOf(color, channel, model));
  }
  return rgb;
}

function lightOf(color: Float64Array, channel: number, model: ColorSpace["model"]): number {
  if (model === "cmyk") return (1 - (color[channel] as number)) * (1 - (color[3] as number));
  if (model === "ink") return color.reduce((light, ink) => light * (1 - ink), 1);
  return color[model === "light" && color.length === 3 ? channel : 0] as number;
}
