// What the guest draws and how it is wired. The test on the host reads the same table.

const FOUR_BITS = [23, 17, 18, 22];
const EIGHT_BITS = [4, 27, 20, 21, ...FOUR_BITS];

export const PLAIN_WIRING = { rs: 25, e: 24, data: FOUR_BITS };

export const GPIO_DISPLAYS = [
  { panel: 'WH0802A-TMI-CT', wiring: { ...PLAIN_WIRING, backlight: 12 }, rows: ['Жизнь', '21 C'] },
  { panel: 'WH0802A-NGG-CT', wiring: { rs: 25, e: 24, rw: 7, data: EIGHT_BITS }, rows: ['Eight', 'bits'] },
  { panel: 'WH1202A-YGH-CT', wiring: PLAIN_WIRING, rows: ['Target  21 C', 'Fan      off'] },
  {
    panel: 'WH4004A-YGK-CP',
    wiring: { ...PLAIN_WIRING, e: [24, 26] },
    rows: [
      'The upper chip',
      'has these two rows,',
      'and the lower chip',
      'has the other two, out to the last cell.',
    ],
  },
  { panel: 'WG240128B-TFH-VZ', wiring: { cd: 25, wr: 24, rd: 7, ce: 8, reset: 16, data: EIGHT_BITS } },
  { panel: { controller: 'ks0108' }, wiring: { rs: 25, e: 24, cs: [8, 9], reset: 16, data: EIGHT_BITS } },
  { panel: { controller: 'st7920' }, wiring: { cs: 8, sid: 10, sclk: 11, reset: 16 } },
];

const I2C_DISPLAYS = [
  {
    panel: '20x4',
    board: 'pcf8574',
    address: 0x3f,
    rows: ['A backpack', 'found at 0x3f', 'by its', 'acknowledge'],
  },
  { panel: '16x2', board: 'mcp23008', address: 0x20, rows: ['MCP23008', '21 C'] },
  { panel: '16x2', board: 'mcp23017', address: 0x20, rows: ['MCP23017', 'plate'] },
  { panel: { controller: 'ssd1306' }, address: 0x3c },
];

export const nameOf = ({ panel, board }) => board ?? panel.controller ?? panel;

/** The other displays reach the kernel by the same calls, and an emulated ARM is slow. */
const ON_ARM = ['WH0802A-TMI-CT', 'WG240128B-TFH-VZ', 'pcf8574', 'ssd1306'];

/** `arch` is the guest's `process.arch`. */
export function displaysFor(arch) {
  const isRun = (display) => arch === 'x64' || ON_ARM.includes(nameOf(display));
  return { gpio: GPIO_DISPLAYS.filter(isRun), i2c: I2C_DISPLAYS.filter(isRun) };
}

/** Four data lines and eight. */
export const PI_DISPLAYS = GPIO_DISPLAYS.slice(0, 2);

/** Rings, in which few bytes repeat. */
export function rings(width, height) {
  const isOn = (x, y) => Math.round(Math.hypot(x - width / 3, y - height / 2) / 3) % 2;
  const data = Uint8Array.from({ length: width * height }, (_, at) =>
    isOn(at % width, Math.floor(at / width)),
  );
  return { width, height, data };
}
