// What the server sends its page. An inspection comes as JSON Lines: progress lines, then one result or one error.

export interface InspectedWarning {
  readonly code: string;
  readonly message: string;
  readonly where?: string;
  /** The option or the package with which the server would read it. */
  readonly needs?: string;
  /** Whether another password could help. */
  readonly wantsPassword: boolean;
}

export interface InspectedDocument {
  /** 0 for the file itself. */
  readonly id: number;
  readonly name: string;
  /** The embedded path, which ends in what follows `embedded:` in its container's links. */
  readonly path: string;
  readonly type: string;
  readonly size: number | undefined;
  readonly html: string;
  readonly markdown: string;
  /** Whether the content goes on after `html` and `markdown`. */
  readonly isCut: boolean;
  readonly metadata: Readonly<Record<string, string | readonly string[]>>;
  /** If the parse failed, the reason is the file's first warning. */
  readonly warnings: readonly InspectedWarning[];
  /** A data: URL, if it is an embedded picture that browsers can show. */
  readonly picture: string | undefined;
  /** It is such a picture, and there was no room for it. */
  readonly isPictureLeftOut: boolean;
  readonly embedded: readonly InspectedDocument[];
}

export interface Inspection {
  readonly document: InspectedDocument;
  readonly hasFailed: boolean;
  /** Whether embedded documents were left out for being too many. */
  readonly hasMoreFiles: boolean;
  readonly hasOcr: boolean;
}

export type InspectionLine =
  | { readonly progress: { readonly unit: string; readonly done: number; readonly total: number | undefined } }
  | { readonly result: Inspection }
  | { readonly error: string };

export interface ShownChunks {
  readonly chunks: readonly {
    readonly text: string;
    readonly headings: readonly string[];
    readonly pages: readonly number[];
    readonly path: string;
  }[];
  /** Whether more follow. */
  readonly isCut: boolean;
}

/** What one parser reads. */
export interface FormatFamily {
  readonly parser: string;
  readonly types: readonly { readonly type: string; readonly extensions: readonly string[] }[];
}
