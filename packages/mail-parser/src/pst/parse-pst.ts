import { type ContentHandler, type DocumentInput, Keys, Metadata, type ParseContext, XhtmlWriter } from "@quern/core";
import type { PSTFolder, PSTMessage } from "pst-extractor";
import { writeMsg } from "../msg/write-msg.js";
import { createGuard, type Guard } from "./guard.js";

/** The low bits of a node's identifier give its type ([MS-PST] 2.2.2.1). */
const NODE_TYPE_MASK = 0x1f;
const FOLDER = 2;
const MESSAGE = 4;

/** The nodes of one file. */
interface Store {
  readonly guarded: Guard;
  toMsg(item: PSTMessage): Uint8Array;
  childrenOf(folder: PSTFolder, type: number): (() => unknown)[];
}

/** Outlook's PST and OST, by pst-extractor if that is installed. Each item is embedded as a .msg file. */
export async function parsePst(
  input: DocumentInput,
  handler: ContentHandler,
  metadata: Metadata,
  context: ParseContext,
): Promise<void> {
  const library = await import("pst-extractor").catch(() => undefined);
  if (!library) {
    context.warn(
      "NO_PARSER",
      "reading PST files needs the optional package pst-extractor; install it beside Quern",
      undefined,
      { needs: "pst-extractor" },
    );
    return;
  }
  const { PSTUtil } = await import("pst-extractor/dist/PSTUtil.class.js");
  const { convertItem } = await import("./convert-item.js");
  const access = await input.randomAccess();
  const { size } = access;
  const guarded = createGuard(size, context.limits.timeMs);
  // The library would leave a file open when it fails to read the header, so it reads through the input instead.
  class InputFile extends library.PSTFile {}
  Object.assign(InputFile.prototype, {
    readSync(target: Uint8Array, length: number, position: number): number {
      const bytes = access.read(position, length);
      target.set(bytes);
      return bytes.length;
    },
  });
  const file = guarded(() => new InputFile(Buffer.alloc(0)));
  metadata.set(Keys.title, guarded(() => file.getMessageStore().displayName) || undefined);
  if (context.metadataOnly) return;
  // Each node names its parent. A folder's own table of contents would do too, but the library loses rows of it.
  const tree = guarded(() => file.getChildDescriptorTree());
  const childrenOf: Store["childrenOf"] = (folder, type) => {
    const id = folder.descriptorNodeId.toNumber();
    const nodes = (tree.get(id) ?? []).filter(
      (node) => (node.descriptorIdentifier & NODE_TYPE_MASK) === type && node.descriptorIdentifier !== id,
    );
    return nodes.map((node) => () => guarded(() => PSTUtil.detectAndLoadPSTObject(file, node)));
  };
  const toMsg: Store["toMsg"] = (item) => writeMsg(convertItem(item, context));
  await new FolderWalk({ guarded, childrenOf, toMsg }, XhtmlWriter.on(handler), context).write(
    guarded(() => file.getRootFolder()),
    "",
  );
}

class FolderWalk {
  readonly #seen = new Set<number>();
  #items = 0;

  constructor(
    readonly store: Store,
    readonly out: XhtmlWriter,
    readonly context: ParseContext,
  ) {}

  async write(folder: PSTFolder, path: string): Promise<void> {
    const id = folder.descriptorNodeId.toNumber();
    if (this.#seen.has(id)) return;
    this.#seen.add(id);
    await this.#writeItems(folder, path || "/");
    for (const load of this.store.childrenOf(folder, FOLDER)) {
      try {
        const child = load() as PSTFolder;
        await this.write(child, `${path}/${this.store.guarded(() => child.displayName)}`);
      } catch (error) {
        this.context.recover(error, path || "/");
      }
    }
  }

  async #writeItems(folder: PSTFolder, path: string): Promise<void> {
    const { store, out, context } = this;
    const items = store.childrenOf(folder, MESSAGE);
    if (items.length > 0) out.element("h1", path);
    for (const load of items) {
      const source = (): Uint8Array => store.guarded(() => store.toMsg(load() as PSTMessage));
      await context.embed({ source, metadata: new Metadata().set("pst:folderPath", path) }, out);
      context.progress("message", ++this.#items);
    }
  }
}
