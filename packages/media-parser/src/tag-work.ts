// Most of a media file is pixels or sound, which are never read. So its size says little of the work that it may ask
// for, and its tags are held to the limit for one part.
import { checkPartWork, type Limits, type ParseContext, type RandomAccess, WorkCost } from "@quern/core";

const STEPS_PER_TAG = WorkCost.object + WorkCost.heldObject;
const STEPS_PER_READ = 2 * WorkCost.object;

/** For the tags of a block that is in memory. */
export function requireFewTags(count: number, limits: Limits): void {
  checkPartWork(count * STEPS_PER_TAG, limits);
}

/**
 * Stops a walk through a file of tiny parts; each byte of the file pays for one step of it. The count then starts
 * again, so that what was found can still be read.
 */
export function metered(access: RandomAccess, context: Pick<ParseContext, "limits" | "countWork">): RandomAccess {
  let steps = 0;
  return {
    size: access.size,
    read(offset, length) {
      context.countWork(STEPS_PER_READ);
      steps += STEPS_PER_READ;
      try {
        checkPartWork(steps - access.size, context.limits);
      } catch (error) {
        steps = 0;
        throw error;
      }
      return access.read(offset, length);
    },
  };
}
