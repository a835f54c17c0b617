import { emulatedI2cBus, emulatedModule } from 'nematic/emulator';
import { expect, test, vi } from 'vitest';

test('a misspelt option of a module, a bus or a picture gets one warning with the right name', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const module = emulatedModule('8x1', { wram: true });
  emulatedI2cBus(module, { adress: 0x27 });
  for (let again = 0; again < 2; again++) {
    module.png({ scal: 1 });
    module.text({ colour: true });
  }
  expect(warn.mock.calls.map(([line]) => /Did you mean '(\w+)'/.exec(line)[1])).toEqual([
    'warm',
    'address',
    'scale',
    'color',
  ]);
  warn.mockRestore();
});
