import { attempt, type ParseContext } from "@quern/core";
import type { Block } from "@quern/flow/blocks";
import { Nesting } from "@quern/flow/nesting";
import { Notes } from "@quern/flow/notes";
import { inReadingOrder } from "@quern/flow/placed-blocks";
import type { XmlElement } from "@quern/toolkit/xml";
import { chartBlock } from "../chart.js";
import type { DataFiles } from "../data-files.js";
import { plainNumber } from "../display/numbers.js";
import { type IndexTree, numberAt } from "./index-tree.js";
import { readTable } from "./table.js";
import { TextBodyReader } from "./text-body.js";

/** Reads the shapes of an iWork '09 document. Each is written where it is first met. */
export class XmlDocument {
  readonly notes = new Notes();
  readonly #seen = new Set<XmlElement>();
  readonly #nesting = new Nesting();

  constructor(
    readonly tree: IndexTree,
    readonly files: DataFiles,
    readonly context: ParseContext,
  ) {}

  /** The `sf:text-body` of `owner`, whatever it lies in. */
  text(owner: XmlElement | undefined): Block[] {
    const body =
      owner?.child("sf:text-body") ??
      (owner?.child("sf:text-storage") ?? owner?.find("sf:text-storage"))?.child("sf:text-body");
    return this.#once(body, (element) => new TextBodyReader(this).read(element));
  }

  canvas(shapes: readonly XmlElement[]): Block[] {
    return inReadingOrder(
      shapes.map((shape) => {
        const position = this.tree.resolve(shape)?.child("sf:geometry")?.child("sf:position");
        return {
          left: numberAt(position, "sfa:x") ?? 0,
          top: numberAt(position, "sfa:y") ?? 0,
          blocks: this.drawable(shape),
        };
      }),
    );
  }

  drawable(shape: XmlElement | undefined): Block[] {
    return this.#once(
      this.tree.resolve(shape),
      (element) => attempt(this.context, element.attr("sfa:ID"), () => this.#read(element)) ?? [],
    );
  }

  #once(element: XmlElement | undefined, read: (element: XmlElement) => Block[]): Block[] {
    if (!element || this.#seen.has(element)) return [];
    this.#seen.add(element);
    return this.#nesting.within(() => read(element));
  }

  #read(shape: XmlElement): Block[] {
    switch (shape.local) {
      case "group":
      case "attachment":
        return this.canvas(shape.elements());
      case "tabular-info":
        return readTable(this.tree.child(shape, "sf:tabular-model"), this);
      case "table-info":
        return shape.findAll("sf:text-storage").flatMap((storage) => this.text(storage));
      case "chart-info":
        return [this.#chart(shape)];
      case "sticky-note":
        this.notes.addComment(undefined, this.text(shape));
        return [];
      case "media":
      case "image":
        return this.#media(shape);
      case "slide-number-placeholder":
        return [];
      default:
        return this.text(shape.child("sf:text") ?? shape.child("key:text"));
    }
  }

  #media(shape: XmlElement): Block[] {
    const content = shape.child("sf:content") ?? shape;
    const movie = content.find("sf:main-movie")?.attr("sf:path");
    if (movie) this.files.add(movie, "ATTACHMENT");
    const original = content.find("sf:unfiltered") ?? this.tree.resolve(content.find("sf:unfiltered-ref")) ?? content;
    const path = (original.find("sf:data") ?? this.tree.resolve(original.find("sf:data-ref")))?.attr("sf:path");
    return path ? this.files.picture([path], "") : [];
  }

  #chart(chart: XmlElement): Block {
    const list = (name: string) => (chart.find(name) ?? this.tree.resolve(chart.find(`${name}-ref`)))?.elements() ?? [];
    const names = (name: string) => list(name).map((each) => each.attr("sfa:string") ?? "");
    const rows = chart.find("sf:cached-data") ? list("sf:cached-data") : list("sf:chart-data");
    const value = (cell: XmlElement): string => {
      const number = numberAt(cell, "sfa:number");
      return number === undefined ? "" : plainNumber(number);
    };
    const data = {
      title: chart.find("sf:chart-name")?.attr("sfa:string") ?? "",
      rowNames: names("sf:chart-row_names"),
      columnNames: names("sf:chart-column_names"),
      values: rows.map((row) => row.elements().map(value)),
    };
    return chartBlock(data, this.context);
  }
}
