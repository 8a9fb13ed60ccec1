import { readFile } from "node:fs/promises";
import { findAdded, notInstalled } from "../added-packages.js";

/** WebAssembly memory never shrinks, so an instance that has grown past this is not used for further documents. */
const LARGEST_HEAP_BYTES = 512 * 2 ** 20;

/** The part of PDFium's C interface that is used here. Handles and pointers are numbers, and 0 is a failure. */
export interface Pdfium {
  readonly pdfium: {
    readonly HEAPU8: Uint8Array;
    readonly wasmExports: { malloc(size: number): number; free(pointer: number): void };
  };
  PDFiumExt_Init(): void;
  FPDF_LoadMemDocument(data: number, size: number, password: string): number;
  FPDF_GetLastError(): number;
  FPDF_GetPageCount(document: number): number;
  FPDF_CloseDocument(document: number): void;
  FPDF_LoadPage(document: number, index: number): number;
  FPDF_GetPageWidthF(page: number): number;
  FPDF_GetPageHeightF(page: number): number;
  FPDF_ClosePage(page: number): void;
  FPDFBitmap_Create(width: number, height: number, alpha: number): number;
  FPDFBitmap_FillRect(bitmap: number, left: number, top: number, width: number, height: number, color: number): void;
  FPDF_RenderPageBitmap(
    bitmap: number,
    page: number,
    x: number,
    y: number,
    width: number,
    height: number,
    turn: number,
    flags: number,
  ): void;
  PDFiumExt_OpenFormFillInfo(): number;
  PDFiumExt_CloseFormFillInfo(info: number): void;
  PDFiumExt_InitFormFillEnvironment(document: number, info: number): number;
  PDFiumExt_ExitFormFillEnvironment(form: number): void;
  FORM_OnAfterLoadPage(page: number, form: number): void;
  FORM_OnBeforeClosePage(page: number, form: number): void;
  FPDF_FFLDraw(form: number, ...rest: Parameters<Pdfium["FPDF_RenderPageBitmap"]>): void;
  FPDFBitmap_GetBuffer(bitmap: number): number;
  FPDFBitmap_Destroy(bitmap: number): void;
}

let current: Promise<Pdfium> | undefined;
const trapped = new WeakSet<Pdfium>();

/** After a trap, an instance's memory cannot be trusted. */
export function retire(instance: Pdfium): void {
  trapped.add(instance);
}

export function isRetired(instance: Pdfium): boolean {
  return trapped.has(instance);
}

export async function soundInstance(): Promise<Pdfium> {
  const asked = current;
  const instance = await asked?.catch(() => undefined);
  if (instance && !isRetired(instance) && instance.pdfium.HEAPU8.length <= LARGEST_HEAP_BYTES) return instance;
  if (current === asked) current = start();
  return current as Promise<Pdfium>;
}

async function start(): Promise<Pdfium> {
  const wasm = findAdded("@embedpdf/pdfium/pdfium.wasm");
  if (!wasm) throw notInstalled("drawing PDF pages", ["@embedpdf/pdfium@2"]);
  const { init } = (await import("@embedpdf/pdfium")) as unknown as { init(module: object): Promise<Pdfium> };
  const quiet = (): void => {};
  const instance = await init({ wasmBinary: await readFile(wasm), print: quiet, printErr: quiet });
  instance.PDFiumExt_Init();
  return instance;
}
