import { create } from "./elements.js";
import type { InspectedDocument } from "./inspection.js";

const OF_A_MESSAGE = { Subject: "dc:title", From: "Message-From", To: "Message-To", Sent: "dcterms:created" };
const OF_A_DOCUMENT = { Title: "dc:title", Author: "dc:creator", Created: "dcterms:created", Pages: "xmpTPg:NPages" };
const TIME = /^(\d{4}-\d\d-\d\d)T(\d\d:\d\d)[\d:.]*(Z?)$/;

export function propertyOf({ metadata }: InspectedDocument, key: string): string {
  return [metadata[key] ?? []].flat().join(", ");
}

/** The few properties that say what a document is, as the items of a description list. */
export function factsOf(shown: InspectedDocument): HTMLElement[] {
  return Object.entries("Message-From" in shown.metadata ? OF_A_MESSAGE : OF_A_DOCUMENT).flatMap(([label, key]) => {
    const value = propertyOf(shown, key).replace(TIME, (_, day, time, zone) => `${day} ${time}${zone && " UTC"}`);
    return value
      ? [create("div", { class: "fact" }, create("dt", {}, label), create("dd", { dir: "auto", title: value }, value))]
      : [];
  });
}

/** Its name, after the folders that it lies in within its container. */
export function placeOf(shown: InspectedDocument): string {
  return propertyOf(shown, "quern:internal-path") || shown.name;
}
