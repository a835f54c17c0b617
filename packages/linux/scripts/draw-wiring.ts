// Draws docs/wiring/*.svg. Run with: npx tsx packages/linux/scripts/draw-wiring.ts
import { writeFileSync } from 'node:fs';

/** A GPIO number, a supply, the contrast potentiometer's wiper or end, a resistor to 5 V, or nothing. */
type Target = number | 'GND' | '5 V' | 'wiper' | 'end' | 'resistor' | undefined;
type ModulePin = readonly [name: string, target?: Target];

const dataPins = (targets: readonly Target[]) => targets.map((to, bit): ModulePin => [`DB${bit}`, to]);
const HIGH_NIBBLE = [23, 17, 18, 22];
const FOUR_BITS = dataPins([undefined, undefined, undefined, undefined, ...HIGH_NIBBLE]);
const POWER: ModulePin[] = [
  ['Vss', 'GND'],
  ['Vdd', '5 V'],
  ['Vo', 'wiper'],
];
const USUAL: ModulePin[] = [...POWER, ['RS', 25], ['R/W', 'GND'], ['E', 24], ...FOUR_BITS];

/** In the order of each datasheet's "Interface Pin Function" table. */
const MODULES: Record<string, readonly ModulePin[]> = {
  WH0802A: USUAL,
  WH1202A: [...USUAL, ['A', 'resistor']],
  WH4004A: [
    ...FOUR_BITS.toReversed(),
    ['E1', 24],
    ['R/W', 'GND'],
    ['RS', 25],
    ['Vo', 'wiper'],
    ['Vss', 'GND'],
    ['Vdd', '5 V'],
    ['E2', 26],
    ['NC'],
  ],
  WG240128B: [
    ...POWER,
    ['C/D', 25],
    ['RD', '5 V'],
    ['WR', 24],
    ...dataPins([19, 20, 21, 27, ...HIGH_NIBBLE]),
    ['CE', 'GND'],
    ['RESET', 16],
    ['Vee', 'end'],
    ['MD2', 'GND'],
    ['FS', 'GND'],
    ['NC'],
  ],
};

/** The GPIO numbers along the Raspberry Pi's header, from pin 1. 0 stands for any other pin. */
const HEADER =
  '0 0 2 0 3 0 4 14 0 15 17 18 27 0 22 23 0 24 10 0 9 25 11 8 0 7 0 0 5 0 6 12 13 0 19 16 26 20 0 21'
    .split(' ')
    .map(Number);

const COLORS = { signal: '#1d5fbf', GND: '#222', '5 V': '#c62828', contrast: '#a15c00' };
const [PI_EDGE, MODULE_EDGE, POT_X, WIDTH, ROW] = [180, 400, 610, 740, 24];
const MODULE_BACK = 530;
const rowY = (index: number) => 66 + index * ROW;

const label = (x: number, y: number, text: string, style = '') =>
  `<text x="${x}" y="${y + 4}" ${style}>${text}</text>`;
const wire = (path: string, color: string) =>
  `<path d="${path}" stroke="${color}" stroke-width="2" fill="none"/>`;
const box = (x: number, y: number, width: number, height: number, fill: string) =>
  `<rect x="${x}" y="${y}" width="${width}" height="${height}" rx="3" fill="${fill}" stroke="#555"/>`;

function connection(target: Target, y: number): string[] {
  if (target === undefined || target === 'wiper' || target === 'end') return [];
  const supply = target === 'GND' ? 'GND' : '5 V';
  const [name, pin, color] =
    typeof target === 'number'
      ? [`GPIO${target}`, HEADER.indexOf(target) + 1, COLORS.signal]
      : [supply, supply === 'GND' ? 6 : 2, COLORS[supply]];
  return [
    label(32, y, name),
    label(PI_EDGE - 10, y, `pin ${pin}`, 'text-anchor="end"'),
    wire(`M${PI_EDGE} ${y}H${MODULE_EDGE}`, color),
    ...(target === 'resistor'
      ? [box(262, y - 9, 56, 18, '#fff'), label(290, y, '22 Ω', 'text-anchor="middle"')]
      : []),
  ];
}

function potentiometer(pins: readonly ModulePin[]): string[] {
  const y = rowY(pins.findIndex(([, target]) => target === 'wiper'));
  const vee = pins.findIndex(([, target]) => target === 'end');
  return [
    wire(`M${MODULE_BACK} ${y}H${POT_X - 9}m-8 -5l8 5l-8 5`, COLORS.contrast),
    wire(`M${POT_X} ${y - 22}v-24`, COLORS['5 V']),
    label(POT_X, y - 58, '5 V', 'text-anchor="middle"'),
    ...(vee < 0
      ? [wire(`M${POT_X} ${y + 22}v24`, COLORS.GND), label(POT_X, y + 58, 'GND', 'text-anchor="middle"')]
      : [
          wire(`M${POT_X} ${y + 22}V${rowY(vee)}H${MODULE_BACK}`, COLORS.contrast),
          label(POT_X + 10, rowY(vee), '−16 V'),
          box(POT_X - 6, y + 70, 12, 36, '#fff'),
          label(POT_X + 18, y + 88, '1 kΩ'),
        ]),
    box(POT_X - 8, y - 22, 16, 44, '#fff'),
    label(POT_X + 18, y - 9, 'Contrast'),
    label(POT_X + 18, y + 9, vee < 0 ? '10 kΩ' : '20 kΩ'),
  ];
}

function diagram(name: string, pins: readonly ModulePin[]): string {
  const height = rowY(pins.length) + 10;
  const heading = 'text-anchor="middle" font-weight="bold"';
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" font-family="sans-serif" font-size="13">`,
    `<title>${name} wired to a Raspberry Pi</title>`,
    `<rect width="${WIDTH}" height="${height}" fill="#fff"/>`,
    box(20, 16, PI_EDGE - 20, height - 32, '#e7f4e4'),
    box(MODULE_EDGE, 16, MODULE_BACK - MODULE_EDGE, height - 32, '#eef2f8'),
    label((20 + PI_EDGE) / 2, 36, 'Raspberry Pi', heading),
    label((MODULE_EDGE + MODULE_BACK) / 2, 36, name, heading),
    ...pins.flatMap(([pin, target], index) => {
      const fill = target === undefined ? 'fill="#888"' : '';
      const y = rowY(index);
      return [
        label(MODULE_EDGE + 26, y, `${index + 1}`, `text-anchor="end" ${fill}`),
        label(MODULE_EDGE + 40, y, pin, fill),
        ...connection(target, y),
      ];
    }),
    ...potentiometer(pins),
    '</svg>\n',
  ].join('\n');
}

for (const [name, pins] of Object.entries(MODULES)) {
  writeFileSync(new URL(`../../../docs/wiring/${name}.svg`, import.meta.url), diagram(name, pins));
}
