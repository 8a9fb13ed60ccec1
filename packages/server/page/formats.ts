// The dialog that lists what the server reads.
import { byId, create } from "./elements.js";
import type { FormatFamily } from "./inspection.js";
import { call } from "./requests.js";

const MOST_EXTENSIONS = 6;

function sectionOf({ parser, types }: FormatFamily, wanted: string): HTMLElement[] {
  const rows = types
    .filter(({ type, extensions }) => `${parser} ${type} .${extensions.join(" .")}`.toLowerCase().includes(wanted))
    .map(({ type, extensions }) => {
      const endings = extensions.slice(0, MOST_EXTENSIONS).map((extension) => `.${extension}`);
      return create("tr", {}, create("th", { scope: "row" }, endings.join(" ")), create("td", {}, type));
    });
  return rows.length > 0 ? [create("h3", {}, parser), create("table", {}, ...rows)] : [];
}

export async function showFormats(): Promise<void> {
  const families: FormatFamily[] = JSON.parse(await (await call("ui/formats")).text());
  const filter = byId<HTMLInputElement>("format-filter");
  const list = (): void => {
    const sections = families.flatMap((family) => sectionOf(family, filter.value.trim().toLowerCase()));
    byId("format-list").replaceChildren(...(sections.length > 0 ? sections : ["No parser reads such a format."]));
  };
  filter.oninput = list;
  list();
  byId<HTMLDialogElement>("formats").showModal();
  byId("close-formats").onclick = () => byId<HTMLDialogElement>("formats").close();
}
