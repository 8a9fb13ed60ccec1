import type { Spool } from "@quern/pipes/pool";
import type { Exchange } from "./exchange.js";
import { readBody } from "./http/read-body.js";
import { readForm } from "./http/read-form.js";
import { ignoredOf, setListHeader } from "./report-headers.js";
import { merged, type OptionName, optionsOfConfig, optionsOfHeaders, type RequestOptions } from "./request-options.js";

/** A document that has arrived whole, with what its sender asks. */
export interface Upload {
  readonly file: Spool;
  readonly asked: RequestOptions;
}

/** The document of a PUT is its body, and that of a POST is in a form. `used` is as for `ignoredOf`. */
export async function receiveUpload(exchange: Exchange, used: readonly OptionName[] = []): Promise<Upload> {
  const upload = await (exchange.request.method === "POST" ? receiveForm : receiveBody)(exchange);
  setListHeader(exchange, "X-Quern-Ignored", ignoredOf(exchange, upload.asked, used));
  return upload;
}

async function receiveBody(exchange: Exchange): Promise<Upload> {
  const asked = optionsOfHeaders(exchange.request.headers);
  const file = exchange.spool();
  await readBody(exchange, (chunk) => file.write(chunk));
  return { file, asked };
}

async function receiveForm(exchange: Exchange): Promise<Upload> {
  const ofRequest = { ...optionsOfHeaders(exchange.request.headers), type: undefined };
  const { file, headers, config } = await readForm(exchange);
  const asked = merged(ofRequest, optionsOfHeaders(headers));
  return {
    file,
    asked: config === undefined ? asked : merged(asked, optionsOfConfig(config, exchange.service.settings)),
  };
}
