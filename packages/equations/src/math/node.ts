/** An equation as Office's editors model it. An absent argument is an empty list. */
export type MathRow = readonly MathNode[];

export type MathNode =
  /** Letters, digits and operators; `words` is ordinary text inside an equation. */
  | { readonly kind: "symbols" | "words"; readonly text: string }
  | { readonly kind: "fraction" | "slashed" | "stack"; readonly top: MathRow; readonly bottom: MathRow }
  | { readonly kind: "scripts" | "prescripts"; readonly base: MathRow; readonly sub: MathRow; readonly sup: MathRow }
  | { readonly kind: "radical"; readonly degree: MathRow; readonly body: MathRow }
  /** An empty `open` or `close` is an invisible bracket. */
  | {
      readonly kind: "brackets";
      readonly open: string;
      readonly close: string;
      readonly separator: string;
      readonly items: readonly MathRow[];
    }
  | {
      readonly kind: "nary";
      readonly operator: string;
      readonly lower: MathRow;
      readonly upper: MathRow;
      readonly body: MathRow;
    }
  | { readonly kind: "function"; readonly name: MathRow; readonly argument: MathRow }
  /** A combining or spacing accent over the base. */
  | { readonly kind: "accent"; readonly character: string; readonly base: MathRow }
  /** A brace, an arrow or, with "‾", a bar stretched along the base. */
  | { readonly kind: "stretched"; readonly character: string; readonly above: boolean; readonly base: MathRow }
  | { readonly kind: "limit"; readonly above: boolean; readonly base: MathRow; readonly limit: MathRow }
  | { readonly kind: "matrix"; readonly rows: readonly (readonly MathRow[])[] }
  /** Equations one under another; "&" in their symbols marks where they align. */
  | { readonly kind: "lines"; readonly lines: readonly MathRow[] }
  | { readonly kind: "boxed" | "phantom"; readonly body: MathRow };
