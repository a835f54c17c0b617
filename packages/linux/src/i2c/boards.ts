import { type Checks, type DisplaySettings, wiresOf } from '@nematic/core';
import type { BoardName, PinMap } from './options.ts';

/** A board's wiring. The bit numbers are those of the port that drives the LCD. */
export interface Board extends Omit<PinMap, 'expander'> {
  readonly expander: 'pcf8574' | 'mcp23008' | 'mcp23017';
  /** Where to look when no address is given. */
  readonly addresses: readonly number[];
}

/** With no jumper bridged: the PCF8574 and the PCF8574A, whose address pins are pulled up, and the MCP chips. */
const USUAL_ADDRESSES = { pcf8574: [0x27, 0x3f], mcp23008: [0x20] };
/** These boards often come with the address pins grounded. */
const GROUNDED_FIRST = [0x20, ...USUAL_ADDRESSES.pcf8574];

const pcf8574 = { expander: 'pcf8574', addresses: USUAL_ADDRESSES.pcf8574 } as const;
const mcp23008 = { expander: 'mcp23008', addresses: USUAL_ADDRESSES.mcp23008 } as const;
const common = { ...pcf8574, rs: 0, rw: 1, e: 2, backlight: 3, data: [4, 5, 6, 7] };
const lowData = { data: [0, 1, 2, 3], backlight: 7 };

/** The pin maps are those of duinoWitchery's hd44780 library, LCDproc and Adafruit's CharLCD. */
const BOARDS: Readonly<Record<BoardName, Board>> = {
  pcf8574: common,
  lcm1602: { ...common, backlightActive: 'low' },
  mjkdz: { ...pcf8574, ...lowData, rs: 6, rw: 5, e: 4, backlightActive: 'low', addresses: GROUNDED_FIRST },
  lcdxio: { ...pcf8574, ...lowData, rs: 4, rw: 5, e: 6, backlightActive: 'low', addresses: GROUNDED_FIRST },
  mcp23008: { ...mcp23008, rs: 1, e: 2, data: [3, 4, 5, 6], backlight: 7 },
  'wide.hk': { ...mcp23008, ...lowData, rs: 4, rw: 5, e: 7, backlight: 6 },
  jeelabs: { ...mcp23008, ...lowData, rs: 4, e: 6, addresses: [0x24, 0x20] },
  // Port B. Its backlight bit is the blue LED; red, green and the buttons are on port A.
  mcp23017: {
    expander: 'mcp23017',
    addresses: [0x20],
    rs: 7,
    rw: 6,
    e: 5,
    data: [4, 3, 2, 1],
    backlight: 0,
    backlightActive: 'low',
  },
};

function checkPinMap(checks: Checks, map: PinMap): Board {
  checks.fields('board', map, ['expander', 'rs', 'rw', 'e', 'data', 'backlight', 'backlightActive']);
  const expander = checks.oneOf('board.expander', map.expander ?? 'pcf8574', ['pcf8574', 'mcp23008']);
  checks.oneOf('board.backlightActive', map.backlightActive ?? 'high', ['high', 'low']);
  checks.list('board.data', map.data, 'a list of 4 bit numbers, for DB4 to DB7', [4]);
  if (Array.isArray(map.e)) checks.list('board.e', map.e, 'one bit number, or [upper, lower]', [1, 2]);
  const wires = [
    { role: 'board.rs', pin: map.rs },
    ...wiresOf('board.e', map.e),
    ...wiresOf('board.data', map.data),
    ...(map.rw === undefined ? [] : [{ role: 'board.rw', pin: map.rw }]),
    ...(map.backlight === undefined ? [] : [{ role: 'board.backlight', pin: map.backlight }]),
  ];
  for (const { role, pin } of wires) checks.whole(role, pin, 0, 7);
  checks.distinct(wires);
  return { ...map, expander, addresses: USUAL_ADDRESSES[expander] };
}

export function checkBoard(checks: Checks, board: BoardName | PinMap = 'pcf8574'): Board {
  if (typeof board === 'object' && board !== null) return checkPinMap(checks, board);
  const names = Object.keys(BOARDS) as BoardName[];
  return BOARDS[checks.oneOf('board', board, names, 'a pin map such as { rs, e, data }')];
}

/** Which of three LEDs to light, since they can only switch: those with over half of the strongest's share. */
export function litChannels({ backlight, color = [255, 255, 255] }: DisplaySettings): boolean[] {
  return color.map((channel) => backlight > 0 && channel * 2 > Math.max(...color));
}
