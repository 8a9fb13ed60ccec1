/** Where layout reports its work, so that a crafted page meets the limits of the parse. */
export interface Work {
  countWork(steps: number): void;
}
