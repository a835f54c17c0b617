import { type PanelSpec, resolvePanel } from '@nematic/controllers';
import { type Backend, systemClock } from '@nematic/core';
import { trialFrames } from './frames.ts';
import { expectThat, type GlassSource, Trial } from './trial.ts';

/**
 * Checks that a backend or a device shows each of a series of frames, repairs, and works again after it was closed.
 * `glass` reads what it drives, and must be up to date when a `write` has ended.
 */
export async function checkBackend(backend: Backend, spec: PanelSpec, glass: GlassSource): Promise<void> {
  const panel = resolvePanel(spec);
  const trial = new Trial(panel, backend, glass);
  const frames = trialFrames(panel, false);
  for (const when of ['when first opened', 'when opened again']) {
    const aborter = new AbortController();
    const faults: Error[] = [];
    const fail = (error: Error) => void faults.push(error);
    const context = { panel, clock: systemClock, signal: aborter.signal, fail, press() {}, warn() {} };
    trial.forget();
    try {
      await expectThat(`the backend opens, ${when}`, () => backend.open(context));
      for (const [picture, frame] of frames)
        await expectThat(`${picture} is shown, ${when}`, () => trial.show(frame));
      await expectThat(`a repair shows its frame, ${when}`, () => trial.repair(frames[1][1]));
      await expectThat(`no fault is reported, ${when}`, () => faults.length > 0 && Promise.reject(faults[0]));
    } finally {
      aborter.abort();
      await backend.close();
    }
  }
}
