import { type OcrEngine, type OcrOptions, QuernError } from "@quern/core";
import { findAdded, notInstalled } from "../added-packages.js";
import { commandEngine, commandLanguages } from "./command-engine.js";
import { wasmEngine } from "./wasm-engine.js";
import { languageData } from "./wasm-worker.js";

const LANGUAGE = /^(script\/)?[A-Za-z][A-Za-z_]{1,30}$/;

export async function chooseEngine({
  engine,
  languages = ["eng"],
}: OcrOptions): Promise<{ engine: OcrEngine; languages: readonly string[] }> {
  if (!Array.isArray(languages) || languages.length === 0 || !languages.every((language) => LANGUAGE.test(language))) {
    throw new QuernError("CONFIG", 'ocr.languages must be a list of Tesseract\'s codes, such as ["eng", "deu"]');
  }
  if (typeof engine === "object") return { engine, languages };
  if (engine !== undefined && engine !== "tesseract" && engine !== "tesseract.js") {
    throw new QuernError("CONFIG", "ocr.engine must be tesseract, tesseract.js or an engine of your own");
  }

  const installed = engine === "tesseract.js" ? [] : await commandLanguages();
  // Debian installs the data of scripts beside that of languages, so script/Latin is called Latin there.
  const local = languages.map((name) => (installed.includes(name) ? name : name.replace("script/", "")));
  if (local.every((language) => installed.includes(language))) return { engine: commandEngine, languages: local };
  const command = `the tesseract command with data for ${languages.join(" and ")}`;
  if (engine === "tesseract")
    throw new QuernError("CONFIG", `OCR needs ${command}; install it with your system's packages`);

  const missing = languages
    .filter((language) => !languageData(language))
    .map((language) => `@tesseract.js-data/${language}`);
  if (!findAdded("tesseract.js")) missing.unshift("tesseract.js@7");
  if (missing.length > 0) throw notInstalled("OCR", missing, engine ? "" : ` (or ${command})`);
  return { engine: wasmEngine, languages };
}
