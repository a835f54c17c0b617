// V8 collects short-lived garbage when its space for new objects is full. On Node 20 that often happens while a key
// is being answered, and takes several times as long as the answer. There is no call to ask for it sooner, but filling
// the rest of the space has that effect. Node 24 collects early by itself.
import { setImmediate } from 'node:timers/promises';

// Taken now, so that a test's fake timers cannot stall it.
const nextTask = setImmediate;

/** About the most that a change of screen allocates. */
const STEP_BYTES = 512 * 1024;

/** On a board with little memory the space is small, and no more than this share of it is left unused. */
const MOST_UNUSED = 1 / 4;

/** An array of this length is small enough to be put with the new objects. */
const FILLER_LENGTH = 4096;
/** On a 32-bit board. Elsewhere an element takes twice that. */
const ELEMENT_BYTES = 4;

// Loaded late, since the first frame does not need it.
let v8: typeof import('node:v8') | undefined;

/** Holds each array for a moment, or the compiler could leave it out. */
const filler = new Set<unknown>();

/** Once the present task is over, has the garbage collected if the next step would otherwise have to wait for that. */
export async function collectEarly(): Promise<void> {
  await nextTask();
  v8 ??= await import('node:v8');
  const space = v8.getHeapSpaceStatistics().find(({ space_name }) => space_name === 'new_space');
  if (space === undefined) return;
  const { space_available_size: free, space_used_size: used } = space;
  if (free > Math.min(STEP_BYTES, (free + used) * MOST_UNUSED)) return;
  for (let filled = 0; filled <= free; filled += FILLER_LENGTH * ELEMENT_BYTES)
    filler.add(new Array(FILLER_LENGTH)).clear();
}
