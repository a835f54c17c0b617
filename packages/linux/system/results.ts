import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { EmulatedModule } from '@nematic/emulator';
import { afterAll, beforeAll, expect } from 'vitest';
import { rings } from './guest/scenes.mjs';
import { GUEST_TIMEOUT_MS } from './guest.ts';
import { parseTrace } from './replay.ts';

/** Time to wait for another test file to pack the package. */
const PACKING_MS = 600_000;

/** Runs a guest before this file's tests, in a folder of its own. */
export function bootOnce(boot: (app: string) => Promise<string>) {
  let app: string;
  let output: string;

  beforeAll(async () => {
    app = fs.mkdtempSync(join(tmpdir(), 'nematic-guest-'));
    output = await boot(app);
  }, PACKING_MS + GUEST_TIMEOUT_MS);
  afterAll(() => fs.rmSync(app, { recursive: true }));

  /** What one scene saved. It must not have crashed, nor kept a device open. */
  function resultOf(name: string) {
    const file = join(app, `results/${name}.json`);
    if (!fs.existsSync(file)) throw new Error(`The guest did not finish "${name}". It printed:\n${output}`);
    const { trace, crash, held, ...result } = JSON.parse(fs.readFileSync(file, 'utf8'));
    expect({ crash, held }).toEqual({ crash: undefined, held: [] });
    return { ...result, events: parseTrace(trace) };
  }

  return { output: () => output, resultOf };
}

export function expectScene(module: EmulatedModule, rows?: string[]) {
  const { panel } = module;
  if (panel.kind === 'character')
    expect(module.lines()).toEqual(rows?.map((row) => row.padEnd(panel.columns)));
  else expect(module.pixels().data.join('')).toBe(rings(panel.width, panel.height).data.join(''));
  expect(module.takeBreaches()).toEqual([]);
}
