// What a process does in its idle time, so that it answers keys sooner.
import { setTimeout } from 'node:timers/promises';
import type { RenderOptions } from '@nematic/react';
import { collectEarly } from './collect-early.ts';
import { playSample } from './sample.tsx';

/** Frames that follow each other sooner than this leave no idle time to use. */
const BUSY_MS = 2;

// Taken now, so that a test's fake timers cannot stall it.
const sleep = setTimeout;
const pause = () => sleep(1, undefined, { ref: false });

/** An app loses nothing but speed if any of this fails. */
const ignore = () => {};

let hasStarted = false;

/**
 * The options of a display that warms the process up once its first frame is on the glass. That happens once in a
 * process, a step at a time so that keys come between, and never keeps it alive. After later frames it collects
 * garbage early.
 */
export function warmingUp<Options extends RenderOptions>(options: Options): Options {
  const { onFrame } = options;
  // In a test run it would only be noise.
  if (process.env.NODE_ENV === 'test') return options;
  // A wrong `onFrame` is for the display to refuse.
  if (onFrame !== undefined && typeof onFrame !== 'function') return options;
  let lastFrameAt = -Infinity;
  return {
    ...options,
    onFrame(stats) {
      const now = performance.now();
      if (!hasStarted) playSample(options, pause).then(collectEarly).catch(ignore);
      else if (now - lastFrameAt > BUSY_MS) collectEarly().catch(ignore);
      hasStarted = true;
      lastFrameAt = now;
      return onFrame?.(stats);
    },
  };
}
