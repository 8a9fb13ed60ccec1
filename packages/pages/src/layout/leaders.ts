const LEADER = /(?:[.…] ?){5}|(?:\. ){2}\d{1,4}$/;
/** A leader runs up to a page number or a few of them. */
const LONGEST_TAIL = 32;

/** Whether a line ends as in a table of contents or an index. */
export function hasLeader(text: string): boolean {
  const dot = text.indexOf(".", text.length - LONGEST_TAIL);
  const isLikely = dot >= 0 && (text.includes("..", dot) || text.includes(". .", dot));
  return (isLikely || text.includes("…", text.length - LONGEST_TAIL)) && LEADER.test(text.slice(-LONGEST_TAIL));
}
