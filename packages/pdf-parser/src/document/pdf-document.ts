import { accessRange, Keys, type Metadata, type RandomAccess } from "@quern/core";
import { corrupt } from "@quern/toolkit/bytes";
import type { Host } from "../host.js";
import { type Access, ALL_PERMISSIONS, type KeyHolder } from "../security/permissions.js";
import { inTurns, type Steps } from "../steps.js";
import { latin1 } from "../syntax/characters.js";
import { type Dict, EMPTY_DICT } from "../syntax/objects.js";
import { ObjectStore } from "../xref/object-store.js";
import { PageTree } from "./page-tree.js";

/** Viewers look for the header in the first 1024 bytes. Mail and web servers leave longer things before it. */
const HEADER_REACH = 8192;

/** An open file: its objects can be read, and its catalog (7.7.2) is found. */
export interface PdfDocument {
  readonly store: ObjectStore;
  readonly catalog: Dict;
  readonly pages: PageTree;
  /** How many bytes come before the header. Offsets in the store count from the header. */
  readonly headerOffset: number;
  readonly headerVersion: string | undefined;
  readonly permissions: number;
  /** Undefined unless the file is encrypted. */
  readonly access: Access | undefined;
}

export async function openDocument(
  whole: RandomAccess,
  host: Host,
  metadata: Metadata,
  context: KeyHolder,
): Promise<PdfDocument> {
  const header = /%PDF-(\d\.\d)?/.exec(latin1(whole.read(0, HEADER_REACH)));
  const headerOffset = header?.index ?? 0;
  if (!header) host.repaired("it has no PDF header", "it was read as a PDF all the same");
  if (headerOffset > 0) host.repaired(`there are ${headerOffset} bytes before the header`, "they were passed over");
  const store = await inTurns(ObjectStore.open(accessRange(whole, headerOffset, whole.size), host), host);

  const isEncrypted = store.trailer.has("Encrypt") && store.trailer.entries.get("Encrypt") !== null;
  metadata.set("pdf:encrypted", isEncrypted);
  if (isEncrypted) metadata.set(Keys.encrypted, true);
  const access = isEncrypted ? await (await import("../security/unlock.js")).unlock(store, context) : undefined;
  const permissions = access && !access.isOwner ? access.permissions : ALL_PERMISSIONS;

  const catalog = await inTurns(findCatalog(store), host);
  const pages = await inTurns(PageTree.open(store, catalog), host);
  if (catalog === EMPTY_DICT && pages.count === 0) throw corrupt("it is damaged or cut short: no page can be found");
  return { store, catalog, pages, headerOffset, headerVersion: header?.[1], permissions, access };
}

function* findCatalog(store: ObjectStore): Steps<Dict> {
  const named = (): Dict | undefined => {
    const root = store.trailer.dict("Root");
    return root?.has("Pages") ? root : undefined;
  };
  yield* store.indexContainers();
  let catalog = named();
  if (catalog) return catalog;
  yield* store.rebuild("the catalog is missing");
  yield* store.indexContainers();
  catalog = named();
  if (catalog) return catalog;
  yield* store.visitScanned("Catalog", (found) => {
    catalog = found;
  });
  return catalog ?? EMPTY_DICT;
}
