import { readFileSync } from "node:fs";

export const sample = (path) => readFileSync(new URL(`../../../test-corpus/${path}`, import.meta.url));

/** A PDF with a page for each content stream. /F is Helvetica. */
export function pdfOf(...contents) {
  const resources = "<< /Font << /F << /Type /Font /Subtype /Type1 /BaseFont /Helvetica >> >> >>";
  const objects = [
    "<< /Type /Catalog /Pages 2 0 R >>",
    `<< /Type /Pages /Count ${contents.length} /Kids [${contents.map((_, index) => `${3 + 2 * index} 0 R`).join(" ")}] >>`,
    ...contents.flatMap((content, index) => [
      `<< /Type /Page /Parent 2 0 R /MediaBox [0 0 400 400] /Resources ${resources} /Contents ${4 + 2 * index} 0 R >>`,
      `<< /Length ${content.length} >>\nstream\n${content}\nendstream`,
    ]),
  ];
  let text = "%PDF-1.4\n";
  let table = `xref\n0 ${objects.length + 1}\n0000000000 65535 f \n`;
  for (const [index, object] of objects.entries()) {
    table += `${String(text.length).padStart(10, "0")} 00000 n \n`;
    text += `${index + 1} 0 obj\n${object}\nendobj\n`;
  }
  return Buffer.from(
    `${text}${table}trailer\n<< /Root 1 0 R /Size ${objects.length + 1} >>\nstartxref\n${text.length}\n%%EOF\n`,
  );
}

export const SCANNED_PAGE = "400 0 0 400 0 0 cm BI /W 1 /H 1 /BPC 8 /CS /G ID x EI";

/** A line of text whose baseline is so far below the top of its page. */
export const lineAt = (top, text, size = 12) => `BT /F ${size} Tf 40 ${400 - top} Td (${text}) Tj ET\n`;
