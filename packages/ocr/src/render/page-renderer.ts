import { type ParseContext, passwordError, QuernError, type RandomAccess } from "@quern/core";
import type { RenderedPage } from "../index.js";
import type { BlockOverlay } from "./block-overlay.js";
import { isRetired, type Pdfium, retire, soundInstance } from "./pdfium.js";
import { encodePng, type Raster, rasterOf } from "./png.js";

export const DEFAULT_MAX_PIXELS = 40_000_000;
const LARGEST_PDF_BYTES = 2 ** 30;
const LONGEST_SIDE = 32_000;
const COPY_BYTES = 2 ** 22;
const POINTS_PER_INCH = 72;
const WRONG_PASSWORD = 4;
const UNKNOWN_SECURITY = 5;
const WITH_ANNOTATIONS = 1;
const WHITE = 0xffffffff;

interface Loaded {
  readonly instance: Pdfium;
  readonly data: number;
  readonly document: number;
}

export interface Drawing {
  readonly dpi: number;
  readonly maxPixels: number;
  /** Gray, and quick to pack, since it is read at once. */
  readonly forOcr: boolean;
  readonly overlay?: BlockOverlay | undefined;
}

/** Draws the pages of one PDF. After a trap, which costs one page, it loads the PDF again into a new instance. */
export class PageRenderer {
  readonly #pdf: RandomAccess;
  readonly #context: Pick<ParseContext, "password">;
  #password: string | undefined;
  #loaded: Loaded | undefined;
  #closed = false;

  constructor(pdf: RandomAccess, context: Pick<ParseContext, "password">) {
    this.#pdf = pdf;
    this.#context = context;
  }

  async pageCount(): Promise<number> {
    const { instance, document } = await this.#load();
    return guarded(instance, () => instance.FPDF_GetPageCount(document));
  }

  async render(number: number, drawing: Drawing): Promise<RenderedPage> {
    const loaded = await this.#load();
    const { raster, dpi } = guarded(loaded.instance, () => draw(loaded, number, drawing));
    return {
      number,
      width: raster.width,
      height: raster.height,
      dpi,
      png: await encodePng(raster, dpi, drawing.forOcr ? 1 : 6),
    };
  }

  close(): void {
    const loaded = this.#loaded;
    this.#closed = true;
    this.#loaded = undefined;
    if (!loaded || isRetired(loaded.instance)) return;
    guarded(loaded.instance, () => {
      loaded.instance.FPDF_CloseDocument(loaded.document);
      loaded.instance.pdfium.wasmExports.free(loaded.data);
    });
  }

  async #load(): Promise<Loaded> {
    if (this.#loaded && !isRetired(this.#loaded.instance)) return this.#loaded;
    if (this.#pdf.size > LARGEST_PDF_BYTES)
      throw new QuernError("LIMIT", "the pages of a PDF over 1 GiB cannot be drawn");
    let loaded = this.#open(await soundInstance());
    if (loaded === WRONG_PASSWORD) {
      this.#password = await this.#context.password();
      loaded = this.#open(await soundInstance());
    }
    if (loaded === WRONG_PASSWORD) throw passwordError(this.#password);
    if (loaded === UNKNOWN_SECURITY)
      throw new QuernError("UNSUPPORTED", "the pages of a PDF that is encrypted for a certificate cannot be drawn");
    if (typeof loaded === "number")
      throw new QuernError("CORRUPT", "its pages cannot be drawn: it is damaged, or not a PDF");
    return loaded;
  }

  /** Returns PDFium's error number if it fails. */
  #open(instance: Pdfium): Loaded | number {
    if (this.#closed) throw new QuernError("ABORTED", "the parse has ended");
    const { size } = this.#pdf;
    const { malloc, free } = instance.pdfium.wasmExports;
    return guarded(instance, () => {
      const data = malloc(size + 1) >>> 0;
      if (data === 0) throw new QuernError("LIMIT", "there is not enough memory to draw its pages");
      try {
        for (let at = 0; at < size; at += COPY_BYTES)
          instance.pdfium.HEAPU8.set(this.#pdf.read(at, COPY_BYTES), data + at);
      } catch (error) {
        free(data);
        throw error;
      }
      const document = instance.FPDF_LoadMemDocument(data, size, this.#password ?? "");
      if (document === 0) {
        const error = instance.FPDF_GetLastError();
        free(data);
        return error;
      }
      this.#loaded = { instance, data, document };
      return this.#loaded;
    });
  }
}

function guarded<T>(instance: Pdfium, call: () => T): T {
  try {
    return call();
  } catch (cause) {
    if (cause instanceof QuernError) throw cause;
    retire(instance);
    throw new QuernError("CORRUPT", `PDFium broke down on it (${String(cause)})`);
  }
}

function draw({ instance, document }: Loaded, number: number, drawing: Drawing): { raster: Raster; dpi: number } {
  const page = instance.FPDF_LoadPage(document, number - 1);
  if (page === 0) throw new QuernError("CORRUPT", `page ${number} cannot be drawn`);
  const [across, down] = [instance.FPDF_GetPageWidthF(page), instance.FPDF_GetPageHeightF(page)].map(
    (side) => Math.max(side, 1) || 1,
  ) as [number, number];
  const wanted = drawing.dpi / POINTS_PER_INCH;
  const scale = Math.min(wanted, Math.sqrt(drawing.maxPixels / (across * down)), LONGEST_SIDE / Math.max(across, down));
  const [width, height] = [across, down].map((side) =>
    Math.max(1, (scale < wanted ? Math.floor : Math.round)(side * scale)),
  ) as [number, number];

  const bitmap = instance.FPDFBitmap_Create(width, height, 0);
  let raster: Raster | undefined;
  if (bitmap !== 0) {
    instance.FPDFBitmap_FillRect(bitmap, 0, 0, width, height, WHITE);
    instance.FPDF_RenderPageBitmap(bitmap, page, 0, 0, width, height, 0, WITH_ANNOTATIONS);
    // The parser reads the values of fields, so OCR would only repeat them.
    if (!drawing.forOcr) paintFields(instance, document, page, bitmap, [width, height]);
    if (drawing.overlay) paintOver(instance, bitmap, drawing.overlay.pdfOf(number, across, down), width, height);
    const pixels = instance.FPDFBitmap_GetBuffer(bitmap) >>> 0;
    raster = rasterOf(instance.pdfium.HEAPU8.subarray(pixels), width, height, drawing.forOcr);
    instance.FPDFBitmap_Destroy(bitmap);
  }
  instance.FPDF_ClosePage(page);
  if (!raster)
    throw new QuernError("LIMIT", `there is not enough memory for page ${number}; lower the dpi or maxPixels`);
  return { raster, dpi: scale < wanted ? scale * POINTS_PER_INCH : drawing.dpi };
}

/** PDFium leaves the fields of a form, visible signatures among them, to a second pass. */
function paintFields(instance: Pdfium, document: number, page: number, bitmap: number, size: [number, number]): void {
  const info = instance.PDFiumExt_OpenFormFillInfo();
  const form = instance.PDFiumExt_InitFormFillEnvironment(document, info);
  instance.FORM_OnAfterLoadPage(page, form);
  instance.FPDF_FFLDraw(form, bitmap, page, 0, 0, ...size, 0, WITH_ANNOTATIONS);
  instance.FORM_OnBeforeClosePage(page, form);
  instance.PDFiumExt_ExitFormFillEnvironment(form);
  instance.PDFiumExt_CloseFormFillInfo(info);
}

/** Paints the first page of `pdf` on a bitmap, whose pixels stay where that page has nothing. */
function paintOver(instance: Pdfium, bitmap: number, pdf: Uint8Array, width: number, height: number): void {
  const { malloc, free } = instance.pdfium.wasmExports;
  const data = malloc(pdf.length) >>> 0;
  if (data === 0) throw new QuernError("LIMIT", "there is not enough memory to draw its blocks");
  instance.pdfium.HEAPU8.set(pdf, data);
  const document = instance.FPDF_LoadMemDocument(data, pdf.length, "");
  const page = instance.FPDF_LoadPage(document, 0);
  instance.FPDF_RenderPageBitmap(bitmap, page, 0, 0, width, height, 0, 0);
  instance.FPDF_ClosePage(page);
  instance.FPDF_CloseDocument(document);
  free(data);
}

/** A resolution or a count of pixels from the caller. */
export function positive(option: string, value: number): number {
  if (typeof value === "number" && value >= 1) return value;
  throw new QuernError("CONFIG", `${option} must be a number, 1 or more`);
}
