// As much of a search engine as the emitter asks of it. The system tests ask a real one.
import { text } from "node:stream/consumers";
import { webServer } from "./runs.js";

/** `faults.request` may give a status for a whole request, and `faults.item` one for an action of a bulk request. */
export function indexHandler(records, faults) {
  const bulk = (body) => {
    const lines = body.trim().split("\n").map(JSON.parse);
    const items = [];
    while (lines.length > 0) {
      const [[action, { _id }]] = Object.entries(lines.shift());
      const record = action === "index" ? lines.shift() : undefined;
      const status = faults.item?.(record, _id);
      if (status) items.push({ [action]: { status, error: { type: "mock_exception", reason: "no" } } });
      else items.push({ [action]: { status: (record ? records.set(_id, record) : records.delete(_id)) ? 200 : 404 } });
    }
    return { items };
  };
  const page = (hits) => ({ _scroll_id: "1", _shards: { failed: 0 }, hits: { hits } });
  const answers = {
    _mapping: () => ({ mill: { mappings: { dynamic: "false" } } }),
    _bulk: bulk,
    _mget: (body) => ({
      docs: JSON.parse(body).ids.map((id) => ({ found: records.has(id), _source: records.get(id) })),
    }),
    _search: () => page([...records.values()].map((_source) => ({ _source }))),
    scroll: () => page([]),
    _refresh: () => ({}),
  };
  return async (request, response) => {
    const body = await text(request).catch(() => undefined);
    if (body === undefined) return;
    const endpoint = request.url.replace(/\?.*/, "").split("/").at(-1);
    const status = faults.request?.(endpoint, body, request);
    response.writeHead(status || 200).end(status ? "" : JSON.stringify(answers[endpoint](body)));
  };
}

export async function mockIndex(faults = {}) {
  const records = new Map();
  const server = await webServer(indexHandler(records, faults));
  const texts = () => [...records.values()].map(({ id, part, text }) => `${id} ${part} ${text?.trim()}`).sort();
  return { ...server, address: `opensearch+${server.url}/mill`, records, faults, texts };
}
