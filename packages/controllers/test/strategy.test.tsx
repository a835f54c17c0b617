import { Box, Log, Marquee, type PanelSpec, type RenderOptions, Text } from 'nematic';
import { render } from 'nematic/testing';
import { describe, expect, it } from 'vitest';

const size = { width: 128, height: 64 } as const;

/** For each chip: the commands that set an address or write a byte, and those that scroll. */
const CHIPS: [name: string, panel: PanelSpec, plain: RegExp, scrolls: RegExp][] = [
  ['HD44780', '16x2', /^[89a-f]/, /^(1[8c]|0[57])/],
  ['T6963C', { controller: 't6963c', ...size }, /^(24|b0|b2|c0)/, /^4[02]/],
  ['KS0108', { controller: 'ks0108', ...size }, /^([4-7].|b[89a-f])/, /^[c-f]/],
  ['ST7920', { controller: 'st7920', ...size }, /^[89ab]/, /^[4-7]/],
  ['SSD1306', { controller: 'ssd1306', ...size }, /^([01].|b[0-7])/, /^[4-7]/],
  ['SH1106', { controller: 'sh1106', ...size }, /^([01].|b[0-7])/, /^[4-7]/],
];

const line = (index: number) => `${index * 7919} ${'abcdefghijklmnopqrstuvwxyz'.slice(index % 17)}`;

function Scrolling({ step, isCharacter }: { step: number; isCharacter: boolean }) {
  if (isCharacter) return <Marquee pause={0}>The quick brown fox jumps over the lazy dog</Marquee>;
  return <Log wrap="clip" lines={Array.from({ length: 8 + step }, (_, index) => line(index))} />;
}

/** The commands after start-up, without the SSD1306's window arguments, and the glass after each step. */
async function play(panel: PanelSpec, options: RenderOptions) {
  const app = (step: number) => <Scrolling step={step} isCharacter={panel === '16x2'} />;
  const lcd = await render(app(0), { panel, ...options });
  lcd.takeWrites();
  const pictures: string[] = [];
  for (let step = 1; step < 7; step++) {
    await lcd.rerender(app(step));
    await lcd.advance(300);
    pictures.push(Buffer.from(lcd.pixels().data).toString('hex'));
  }
  const commands = lcd.takeWrites().filter(({ kind }) => kind === 'command');
  await lcd.unmount();
  const hex = commands.map(({ byte }) => byte.toString(16).padStart(2, '0')).join(' ');
  return { pictures, commands: hex.replace(/2[12] .. .. ?/g, '').split(' ') };
}

describe.each(CHIPS)('on the %s', (_, panel, plain, scrolls) => {
  it("strategy: 'plain' shows the same pictures with nothing but addresses and bytes", async () => {
    const { commands, pictures } = await play(panel, { strategy: 'plain' });
    expect(commands.filter((command) => !plain.test(command))).toEqual([]);
    expect(pictures).toEqual((await play(panel, {})).pictures);
  });

  it('allowShift: false stops hardware scrolling', async () => {
    const scrollsWith = async (allowShift: boolean) =>
      (await play(panel, { allowShift })).commands.some((command) => scrolls.test(command));
    expect([await scrollsWith(true), await scrollsWith(false)]).toEqual([true, false]);
  });
});

it("strategy: 'plain' sets an address even where the last frame left the right one", async () => {
  const lcd = await render(<Text>a</Text>, { strategy: 'plain' });
  await lcd.rerender(<Text>ab</Text>);
  lcd.takeWrites();
  await lcd.rerender(<Text>abc</Text>);
  expect(lcd.takeWrites().map(({ byte }) => byte)).toEqual([0x82, 0x63]);
  await lcd.unmount();
});

it('an unknown strategy is refused by name', async () => {
  await expect(render(<Box />, { strategy: 'simple' as never })).rejects.toThrow(/strategy.*auto.*plain/);
});

it("strategy: 'plain' starts a T6963C without the command that only an RA6963 defines", async () => {
  const lcd = await render(<Box />, { panel: 'WG240128B-TFH-VZ', strategy: 'plain' });
  const commands = lcd.takeWrites().flatMap(({ kind, byte }) => (kind === 'command' ? [byte] : []));
  expect(Buffer.from(commands).toString('hex')).toBe('b29043414240228924b0b298');
  await lcd.unmount();
});
