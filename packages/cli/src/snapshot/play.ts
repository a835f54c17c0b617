import type { Glass } from '@nematic/emulator';
import type { Lcd } from '@nematic/testing';
import type { Step } from '../flags/steps.ts';
import type { Recording } from './recording.ts';

const RECORDING_FRAME_MS = 50;
/** A recording pauses before each key and at its end, so that it can be followed. The app's clock stands still. */
const KEY_HOLD_MS = 700;
const END_HOLD_MS = 1500;

export interface RunningApp {
  readonly lcd: Lcd;
  glass(): Glass;
  /** Waits for what the app does outside the virtual clock. */
  settle(): Promise<void>;
}

/** Presses the keys and lets the time pass, recording if asked to. */
export async function play(
  { lcd, glass, settle }: RunningApp,
  steps: readonly Step[],
  recording?: Recording,
): Promise<void> {
  let heldMs = 0;
  await settle();
  for (const step of steps) {
    if ('key' in step) {
      if (heldMs === 0) recording?.hold(glass(), KEY_HOLD_MS);
      await lcd.press(step);
      await settle();
      heldMs = 0;
      continue;
    }
    for (let left = step.waitMs; left > 0; ) {
      const ms = recording ? Math.min(left, RECORDING_FRAME_MS) : left;
      recording?.add(glass(), ms);
      await lcd.advance(ms);
      await settle();
      left -= ms;
    }
    heldMs += step.waitMs;
  }
  // An animation that was running loops without a pause.
  if (heldMs === 0) recording?.hold(glass(), END_HOLD_MS);
}
