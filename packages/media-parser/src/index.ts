import { lazyParser, type Plugin } from "@quern/core";
import { mediaDetector } from "./detect/detector.js";
import { IMAGE_TYPES, MEDIA_TYPES, MIDI, RECORDING_TYPES } from "./media-types.js";

export const mediaPlugin: Plugin = {
  options: {},
  mediaTypes: MEDIA_TYPES,
  detectors: [mediaDetector],
  embedders: [
    {
      name: "mp3",
      types: ["audio/mpeg"],
      prepare: async (...all) => (await import("./id3/embedder.js")).prepareMp3(...all),
    },
    {
      name: "jpeg",
      types: ["image/jpeg"],
      prepare: async (...all) => (await import("./image/write/jpeg.js")).prepareJpeg(...all),
    },
    {
      name: "png",
      types: ["image/png"],
      prepare: async (...all) => (await import("./image/write/png.js")).preparePng(...all),
    },
  ],
  parsers: [
    lazyParser({ name: "image", types: IMAGE_TYPES, load: async () => (await import("./image/parser.js")).parseImage }),
    lazyParser({
      name: "audio-video",
      types: RECORDING_TYPES,
      load: async () => (await import("./recording/parser.js")).parseRecording,
    }),
    lazyParser({ name: "midi", types: [MIDI.type], load: async () => (await import("./recording/midi.js")).parseMidi }),
  ],
};
