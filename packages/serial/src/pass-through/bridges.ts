import type { Key } from '@nematic/core';
import type { KeyTable } from '../keypad.ts';

/** A device that hands bytes on to an HD44780: an instruction after a prefix, and any other byte as data. */
export interface PassThroughBridge {
  readonly baudRate: number;
  /** The bus between the bridge and the module, which the function set has to name. */
  readonly dataLines: 4 | 8;
  readonly prefix: number;
  /** Data bytes that cannot be sent at all. */
  readonly forbidden?: readonly number[];
  /** Data bytes from `first` to `last` are sent after `byte`. */
  readonly escape?: { readonly byte: number; readonly first: number; readonly last: number };
  readonly backlight?: { readonly on: readonly number[]; readonly off: readonly number[] };
  /** True if the bridge takes Home as a command of its own. */
  readonly lacksHome?: boolean;
  /** After each of the two bytes of an instruction. */
  readonly instructionPauseMs?: number;
  readonly greeting?: readonly number[];
  readonly closingBytes?: readonly number[];
  /** A key arrives as `prefix` and a code: unprompted, or in answer to `poll`. */
  readonly keypad?: { readonly prefix: number; readonly keys: KeyTable; readonly poll?: readonly number[] };
}

const PLAIN = { baudRate: 9600, prefix: 0xfe, forbidden: [0xfe] } as const;

const EZIO_KEYS = new Map<number, Key>([
  [0x4b, 'enter'],
  [0xbb, 'enter'],
  [0x4d, 'up'],
  [0xbe, 'up'],
  [0x47, 'down'],
  [0xbd, 'down'],
  [0x4e, 'back'],
  [0xb7, 'back'],
]);

/** The figures are those of LCDproc's hd44780 driver, which also gives the names. */
export const BRIDGES = {
  lcdserializer: { ...PLAIN, dataLines: 8 },
  picanlcd: { baudRate: 9600, dataLines: 8, prefix: 0x11, escape: { byte: 0x12, first: 0x00, last: 0x1f } },
  'los-panel': {
    ...PLAIN,
    dataLines: 4,
    forbidden: [0xfd, 0xfe],
    backlight: { on: [0xfd, 0xff], off: [0xfd, 0x00] },
    keypad: { prefix: 0xfe, keys: new Map() },
  },
  'vdr-lcd': { ...PLAIN, dataLines: 4 },
  'vdr-wakeup': {
    baudRate: 9600,
    dataLines: 4,
    prefix: 0xc0,
    escape: { byte: 0xc4, first: 0xc0, last: 0xcf },
    backlight: { on: [0xc8], off: [0xc9] },
    closingBytes: [0xcf],
  },
  pertelian: { ...PLAIN, dataLines: 8, backlight: { on: [0xfe, 0x03], off: [0xfe, 0x02] }, lacksHome: true },
  ezio: {
    ...PLAIN,
    baudRate: 2400,
    dataLines: 4,
    instructionPauseMs: 40,
    greeting: [0xfe, 0x28],
    keypad: { prefix: 0xfd, keys: EZIO_KEYS, poll: [0xfe, 0x06] },
  },
} as const satisfies Record<string, PassThroughBridge>;
