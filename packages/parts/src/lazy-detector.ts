import type { Detector } from "@quern/core";

export const ZIP_MAGIC = "PK\x03\x04";
export const OLE2_MAGIC = "\xd0\xcf\x11\xe0";

/** For files that start with `magic`. Its code is loaded once, when the first is met. */
export function lazyDetector(magic: string, load: () => Promise<Detector["detect"]>): Detector {
  let detect: Detector["detect"] | undefined;
  return {
    async detect(input, metadata) {
      if (String.fromCharCode(...(await input.peek(magic.length))) !== magic) return undefined;
      detect ??= await load();
      return detect(input, metadata);
    },
  };
}
