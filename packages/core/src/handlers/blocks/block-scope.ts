import type { Attributes } from "../../events/content-handler.js";
import { ListCounter } from "../list-counter.js";
import { headingLevel, languageOf, roleOf } from "../roles.js";

/** An open block element, with what it inherits from those around it. */
export class BlockScope {
  /** What text directly inside it is, unless that is a plain paragraph. */
  kind: "heading" | "attachment" | "list-item" | "code" | "quote" | undefined;
  role: string | undefined;
  level: number | undefined;
  language: string | undefined;
  list: ListCounter | undefined;
  listLevel = 0;
  boxes: string | undefined;
  /** Whether it lies in a block that was joined from parts, and the page of the latest part but the first. */
  isJoined = false;
  partPage: number | undefined;

  /** Whether it is a paragraph, an item or code, and not a list or a table around them. */
  isInText = false;

  constructor(
    readonly depth: number,
    readonly outer?: BlockScope,
  ) {}

  /** The scope of an element inside this one. An embedded document inherits nothing. */
  enter(depth: number, name: string, attributes: Attributes): BlockScope {
    const scope = new BlockScope(depth, this);
    if (attributes.class === "package-entry") return scope;
    scope.kind = this.kind;
    scope.role = roleOf(name, attributes) ?? this.role;
    scope.level = this.level;
    scope.language = this.language;
    scope.list = this.list;
    scope.listLevel = this.listLevel;
    scope.boxes = attributes["data-box"] ?? this.boxes;
    scope.isJoined = this.isJoined || "data-continued" in attributes;
    scope.partPage = this.partPage;
    scope.isInText = name !== "table" && name !== "ul" && name !== "ol";
    scope.#become(name, attributes);
    return scope;
  }

  /** The joined block that this scope lies in goes on at another place. */
  moveTo(page: number | undefined, boxes: string | undefined): void {
    for (let scope: BlockScope | undefined = this; scope?.isJoined; scope = scope.outer) {
      scope.partPage = page;
      scope.boxes = scope === this ? boxes : undefined;
    }
  }

  #become(name: string, attributes: Attributes): void {
    if (headingLevel(name) > 0) {
      this.kind = "heading";
      this.level = headingLevel(name);
    } else if (name === "ul" || name === "ol") {
      this.list = new ListCounter(name, attributes);
      this.listLevel++;
    } else if (name === "li") {
      this.kind = "list-item";
      this.level = Math.max(1, this.listLevel);
    } else if (name === "pre") {
      this.kind = "code";
      this.level = undefined;
      this.language = languageOf(attributes);
    } else if (name === "blockquote") this.kind ??= "quote";
  }
}
