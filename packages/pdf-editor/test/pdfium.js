// Draws a page as Chrome does: PDFium leaves the fields of a form to a second pass.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { init } from "@embedpdf/pdfium";

const WITH_ANNOTATIONS = 1;
const wasmBinary = readFileSync(createRequire(import.meta.url).resolve("@embedpdf/pdfium/pdfium.wasm"));
const api = await init({ wasmBinary });
api.PDFiumExt_Init();

/** The first page in grey, with `scale` pixels for each point. Undefined if the file does not open. */
export function drawWithPdfium(bytes, { password = "", scale = 1 } = {}) {
  const data = api.pdfium.wasmExports.malloc(bytes.length);
  api.pdfium.HEAPU8.set(bytes, data);
  const document = api.FPDF_LoadMemDocument(data, bytes.length, password);
  if (document === 0) return undefined;
  const form = api.PDFiumExt_InitFormFillEnvironment(document, api.PDFiumExt_OpenFormFillInfo());
  const page = api.FPDF_LoadPage(document, 0);
  api.FORM_OnAfterLoadPage(page, form);
  const [width, height] = [api.FPDF_GetPageWidthF(page), api.FPDF_GetPageHeightF(page)].map((side) =>
    Math.round(side * scale),
  );
  const bitmap = api.FPDFBitmap_Create(width, height, 0);
  api.FPDFBitmap_FillRect(bitmap, 0, 0, width, height, 0xffffffff);
  api.FPDF_RenderPageBitmap(bitmap, page, 0, 0, width, height, 0, WITH_ANNOTATIONS);
  api.FPDF_FFLDraw(form, bitmap, page, 0, 0, width, height, 0, WITH_ANNOTATIONS);
  const start = api.FPDFBitmap_GetBuffer(bitmap);
  const pixels = Uint8Array.from({ length: width * height }, (_, at) => api.pdfium.HEAPU8[start + 4 * at + 1]);
  api.FPDFBitmap_Destroy(bitmap);
  return { width, height, pixels };
}
