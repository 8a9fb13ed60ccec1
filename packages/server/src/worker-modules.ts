/** The URLs of what workers load from the packages above this one. */
export interface WorkerModules {
  /** Exports the `AutoDetectParser`. */
  readonly parser?: string;
  /** Exports `renderPages`. Without it no page is drawn. */
  readonly renderer?: string;
}
