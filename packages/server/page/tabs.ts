import { byId } from "./elements.js";

export type View = "content" | "markdown" | "chunks" | "metadata" | "warnings";

const tabs = [...byId("tabs").querySelectorAll("button")];
const viewOf = (tab: HTMLElement): View => tab.getAttribute("aria-controls") as View;
let onSelect: (view: View) => void = () => {};

export function selectTab(view: View): void {
  for (const tab of tabs) {
    const isSelected = viewOf(tab) === view;
    tab.setAttribute("aria-selected", String(isSelected));
    tab.tabIndex = isSelected ? 0 : -1;
    Object.assign(byId(viewOf(tab)), { hidden: !isSelected, tabIndex: 0 });
  }
  onSelect(view);
}

/** Shows the tabs of these views only, and selects the first. */
export function offerTabs(views: readonly View[], listener: (view: View) => void): void {
  onSelect = listener;
  for (const tab of tabs) tab.hidden = !views.includes(viewOf(tab));
  selectTab(views[0] ?? "metadata");
}

for (const tab of tabs) {
  tab.onclick = () => selectTab(viewOf(tab));
  tab.onkeydown = (event) => {
    const offered = tabs.filter(({ hidden }) => !hidden);
    const index = offered.indexOf(tab);
    const target = { ArrowLeft: index - 1, ArrowRight: (index + 1) % offered.length, Home: 0, End: -1 }[event.key];
    if (target === undefined) return;
    event.preventDefault();
    offered.at(target)?.click();
    offered.at(target)?.focus();
  };
}
