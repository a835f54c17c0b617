import { render, Text } from 'nematic';
import { expect, test, vi } from 'vitest';
import { Display } from '../../react/src/index.ts';
import { playSample } from '../src/warm-up/sample.tsx';

test.each(['8x1', 'WG240128B-TFH-VZ'])('the sample plays to its end on the %s', async (panel) => {
  const pause = vi.fn(async () => {});
  await playSample({ panel }, pause);
  expect(pause).toHaveBeenCalledTimes(1 + 112);
});

test('the sample meets the editors, the dialog, the toast and the readings', async () => {
  const flush = vi.spyOn(Display.prototype, 'flush');
  const screens = [];
  const look = async () => screens.push(flush.mock.contexts[0]?.visibleText());
  await playSample({ panel: 'WG240128B-TFH-VZ' }, look);
  flush.mockRestore();
  const seen = screens.flat().join('\n');
  for (const text of ['Level 7', 'Power On', 'Are you sure?', 'Done']) expect(seen).toContain(text);
  expect(screens.filter((screen) => screen?.[0].endsWith('49 %')).length).toBeGreaterThanOrEqual(4);
});

test("a process warms up once, after its first frame, and the app's backend sees none of it", async () => {
  vi.stubEnv('NODE_ENV', 'production');
  const unmounted = vi.spyOn(Display.prototype, 'unmount');
  const backend = { describe: vi.fn(() => ({})), open: vi.fn(), write: vi.fn(), close() {} };
  const onFrame = vi.fn();
  const apps = [1, 2].map(() => render(<Text>Ready</Text>, { panel: '16x2', backend, onFrame }));
  await Promise.all(apps.map((app) => app.flush()));
  const calls = () =>
    [backend.describe, backend.open, backend.write, onFrame].map(({ mock }) => mock.calls.length);
  const before = calls();
  await vi.waitFor(() => expect(unmounted).toHaveBeenCalledOnce(), { timeout: 20_000 });
  expect(calls()).toEqual(before);
  expect(onFrame).toHaveBeenCalledTimes(2);
  await Promise.all(apps.map((app) => app.unmount()));
  unmounted.mockRestore();
  vi.unstubAllEnvs();
}, 30_000);
