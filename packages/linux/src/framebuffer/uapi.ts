import { LONG_BYTES } from '../evdev/uapi.ts';
import type { Syscalls } from '../system/system.ts';

// From linux/fb.h. The fixed information has a `long` after its name, so the rest moves with the word size.
const GET_VARIABLE_INFO = 0x4600;
const GET_FIXED_INFO = 0x4602;
const BLANK = 0x4611;
const UNBLANK = 0;
const POWER_DOWN = 4;

const VARIABLE = {
  size: 160,
  width: 0,
  height: 4,
  x: 16,
  y: 20,
  depth: 24,
  grey: 28,
  red: 32,
  green: 44,
  blue: 56,
  alpha: 68,
};
const FIXED = { size: 80, name: 16, type: 20, visual: 28 };
const FIXED_STRIDE = 40;
const PACKED_PIXELS = 0;

const VISUALS = ['set-is-black', 'set-is-white', 'rgb', 'palette', 'rgb', 'palette'] as const;

/** Where one channel is in a pixel. */
export interface BitField {
  readonly offset: number;
  readonly length: number;
}

/** A framebuffer's current mode. */
export interface Mode {
  readonly name: string;
  readonly width: number;
  readonly height: number;
  /** Where the visible part is in the memory, in pixels. */
  readonly x: number;
  readonly y: number;
  /** Bits a pixel. */
  readonly depth: number;
  /** Bytes a row. */
  readonly stride: number;
  /** Undefined for planes, YUV and whatever else is not one plain number a pixel. */
  readonly visual: (typeof VISUALS)[number] | 'grey' | undefined;
  readonly channels: readonly [red: BitField, green: BitField, blue: BitField, alpha: BitField];
}

export function readMode(system: Syscalls, fd: number, longBytes = LONG_BYTES): Mode {
  const [variable, fixed] = [Buffer.alloc(VARIABLE.size), Buffer.alloc(FIXED.size)];
  system.ioctl(fd, GET_VARIABLE_INFO, variable);
  system.ioctl(fd, GET_FIXED_INFO, fixed);
  const read = (at: number) => variable.readUInt32LE(at);
  const readFixed = (at: number) => fixed.readUInt32LE(at + longBytes);
  const field = (at: number) => ({ offset: read(at), length: read(at + 4) });
  const depth = read(VARIABLE.depth);
  // fbtft sets `nonstd` on its plain RGB565, so that field says nothing.
  const isPlain = readFixed(FIXED.type) === PACKED_PIXELS && [1, 2, 4, 8, 16, 24, 32].includes(depth);
  const isGrey = read(VARIABLE.grey) === 1 && depth > 1 && depth <= 8;
  return {
    name: fixed.toString('latin1', 0, FIXED.name).split('\0')[0],
    width: read(VARIABLE.width),
    height: read(VARIABLE.height),
    x: read(VARIABLE.x),
    y: read(VARIABLE.y),
    depth,
    stride: readFixed(FIXED_STRIDE) || Math.ceil((read(VARIABLE.width) * depth) / 8),
    visual: !isPlain ? undefined : isGrey ? 'grey' : VISUALS[readFixed(FIXED.visual)],
    channels: [field(VARIABLE.red), field(VARIABLE.green), field(VARIABLE.blue), field(VARIABLE.alpha)],
  };
}

export function setPower(system: Syscalls, fd: number, isOn: boolean): void {
  try {
    system.ioctl(fd, BLANK, isOn ? UNBLANK : POWER_DOWN);
  } catch {
    // Many drivers cannot, and a sleeping display is drawn blank anyway.
  }
}
