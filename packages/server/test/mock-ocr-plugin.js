// OCR that says what it was asked to read. With the language "none" it finds no text.
import { XhtmlWriter } from "@quern/core";

function answer(what, handler, { options }) {
  const languages = (options.ocr.languages ?? ["eng"]).join(" ");
  if (languages !== "none") XhtmlWriter.on(handler).element("p", `${what} in ${languages}`);
}

export default {
  recognizer: {
    imageTypes: ["image/png"],
    readImage: async (_input, handler, _metadata, context) => answer("image", handler, context),
    openPages: async (_input, context) => ({
      read: async (page, handler) => answer(`page ${page}`, handler, context),
      close() {},
    }),
  },
};
