// Plays every scene on each of its panels, and stores the snapshots in the file given.
import { writeFileSync } from 'node:fs';
import type { Key } from 'nematic';
import { type Lcd, render } from 'nematic/testing';
import { PANELS } from './panels.ts';
import { SCENES } from './scenes.tsx';

/** A step is a time in milliseconds, or keys joined by commas, such as `down,enter:long`. */
async function play(lcd: Lcd, step: string) {
  if (/^\d+$/.test(step)) return lcd.advance(Number(step));
  for (const [key, how] of step.split(',').map((word) => word.split(':'))) {
    await lcd.press({ key: key as Key, long: how === 'long' });
  }
}

const snapshots: Record<string, { rows: string[]; picture: string }> = {};
for (const [scene, { element, panels, steps = '', options }] of Object.entries(SCENES)) {
  for (const panel of panels) {
    try {
      const lcd = await render(element, { panel: PANELS[panel], onWarning() {}, ...options });
      for (const [index, step] of ['start', ...steps.split(' ').filter(Boolean)].entries()) {
        if (index > 0) await play(lcd, step);
        snapshots[`${scene} / ${panel} / ${index} ${step}`] = { rows: lcd.lines(), picture: String(lcd) };
      }
      await lcd.unmount();
    } catch (cause) {
      throw new Error(`The scene "${scene}" failed on ${panel}.`, { cause });
    }
  }
}
writeFileSync(process.argv[2], JSON.stringify(snapshots));
