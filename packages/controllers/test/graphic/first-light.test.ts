import { expect, test } from 'vitest';
import { art, noise } from './pictures.ts';
import { PrinterScreen } from './printer-screen.ts';
import { plannerFor, RIGS, wire } from './rig.ts';

test("a printer's imitation of the ST7920 shows a first frame, a scroll, both ends of a row, and what came in sleep", () => {
  const { plan, repair, size } = plannerFor({ panel: { controller: 'st7920' }, dataLines: 1 });
  const screen = new PrinterScreen();
  const show = (picture, settings?) => {
    screen.take(plan(picture, settings).writes);
    expect(art(screen.picture)).toEqual(art(picture));
  };
  const flipped = (picture, ...dots) => ({
    ...picture,
    data: picture.data.map((dot, at) => dot ^ Number(dots.includes(at))),
  });
  show(noise(size, 1));
  const scrolled = noise(size, 1, 8);
  show(scrolled);
  // Word 15 of row 5, and then its word 0.
  show(flipped(scrolled, 37 * 128 + 127));
  show(flipped(scrolled, 37 * 128 + 127, 5 * 128));
  show(noise(size, 2), { sleep: true });
  screen.picture.data.fill(1);
  screen.take(repair().writes);
  show(noise(size, 2));
});

test('an SSD1306 that was sold as an SH1106 lights', () => {
  const { plan, size } = plannerFor(RIGS.sh1106);
  const { lcd, send } = wire({ ...RIGS.ssd1306, strict: false });
  send(plan(noise(size, 1)).writes);
  expect(lcd.glass().isOn).toBe(true);
});

test.each([
  [{ controller: 'ks0108' }, 100],
  [{ controller: 'st7920' }, 470],
  [{ controller: 't6963c', width: 240, height: 128 }, 3932],
  [{ controller: 't6963c', width: 240, height: 64 }, 1966],
])(
  'the waits for %j cover %i kHz, and a much slower chip is a breach until they are scaled',
  (panel, khz) => {
    const showAt = (oscillatorKhz, waitScale = 1) => {
      const { lcd, show, size } = wire({ panel, oscillatorKhz, waitScale });
      show(noise(size, 1));
      expect(art(lcd.pixels())).toEqual(art(noise(size, 1)));
    };
    showAt(khz);
    expect(() => showAt(khz * 0.7)).toThrow('too early');
    showAt(khz * 0.7, 1.5);
  },
);

test.each([false, true])("a repair undoes the RA6963's Screen Reverse (reads: %s)", (canRead) => {
  const { lcd, show, size, faults, repair } = wire({
    panel: { controller: 't6963c', width: 128, height: 64 },
    canRead,
  });
  show(noise(size, 1));
  faults.data(1);
  faults.command(0xd0);
  expect(art(lcd.pixels())).not.toEqual(art(noise(size, 1)));
  repair();
  expect(art(lcd.pixels())).toEqual(art(noise(size, 1)));
});
