// `quern/pdf`: editing PDFs.

export type { PdfFieldValues } from "./forms/field-values.js";
export { type FillFormOptions, fillForm } from "./forms/fill.js";
export { type PdfField, type ReadFieldsResult, readFields } from "./forms/read-fields.js";
export type { PdfEditOptions, PdfEditResult, PdfOpenOptions, PdfOutput } from "./options.js";
export { mergePdfs, type PdfMergeInput } from "./pages/merge.js";
export type { PdfPageList, PdfRotation } from "./pages/page-list.js";
export { type PdfPageOrigin, type PdfPagesResult, type SelectPagesOptions, selectPages } from "./pages/select.js";
export { type PdfPart, type PdfPartHandler, type SplitPdfResult, splitPdf } from "./pages/split.js";
export type { PdfSplit } from "./pages/split-plan.js";
export type { PdfCipher } from "./protection/encryption.js";
export type { PdfPermission } from "./protection/permissions.js";
export { type PdfProtection, type PdfRecipient, protectPdf, unprotectPdf } from "./protection/protect.js";
export { type SignPdfOptions, type SignPdfResult, signPdf } from "./signing/sign.js";
export type { PdfSigner } from "./signing/signer.js";
