// The kernel's input-event interface, from linux/input.h and linux/input-event-codes.h.
import type { Syscalls } from '../system/system.ts';

export const EventType = { sync: 0, key: 1, relative: 2, absolute: 3, misc: 4 } as const;
export const SYN_REPORT = 0;
export const SYN_DROPPED = 3;
export const MSC_SCAN = 4;
export const REL_DIAL = 7;
export const KEY_MAX = 0x2ff;
/** The values of a key's event. */
export const KeyState = { up: 0, down: 1, repeated: 2 } as const;

const CLOCK_MONOTONIC = 1;
const BITMAP_BYTES = (KEY_MAX + 1) / 8;
const ABSINFO_BYTES = 24;

/** `_IOC`, as ARM, x86 and RISC-V lay it out. */
const request = (direction: number, number: number, bytes: number) =>
  ((direction << 30) | (bytes << 16) | (0x45 << 8) | number) >>> 0;
const [WRITE, READ] = [1, 2];
const EVIOCGKEY = request(READ, 0x18, BITMAP_BYTES);
const EVIOCGBIT = request(READ, 0x20, BITMAP_BYTES);
const EVIOCGABS = request(READ, 0x40, ABSINFO_BYTES);
const EVIOCGRAB = request(WRITE, 0x90, 4);
const EVIOCSCLOCKID = request(WRITE, 0xa0, 4);

export interface InputEvent {
  readonly atMs: number;
  readonly type: number;
  readonly code: number;
  readonly value: number;
}

/** The size of a C `long`. The kernel goes by the process, so 32-bit Node on a 64-bit kernel gets 4. */
export type LongBytes = 4 | 8;
export const LONG_BYTES: LongBytes = process.arch.includes('64') ? 8 : 4;

/** `struct input_event` has two longs for the time, whatever the size of `time_t`. */
export const eventBytes = (longBytes: LongBytes) => 2 * longBytes + 8;

export function decodeEvents(bytes: Buffer, longBytes: LongBytes): InputEvent[] {
  const size = eventBytes(longBytes);
  return Array.from({ length: Math.floor(bytes.length / size) }, (_, index) => {
    const event = bytes.subarray(index * size);
    // The low half of a long holds 136 years of the monotonic clock.
    const atMs = event.readUInt32LE(0) * 1000 + event.readUInt32LE(longBytes) / 1000;
    const at = 2 * longBytes;
    return {
      atMs,
      type: event.readUInt16LE(at),
      code: event.readUInt16LE(at + 2),
      value: event.readInt32LE(at + 4),
    };
  });
}

/** The requests to an open event device. */
export class EventFile {
  readonly fd: number;
  readonly #system: Syscalls;

  constructor(system: Syscalls, fd: number) {
    this.#system = system;
    this.fd = fd;
  }

  /** Events are otherwise stamped with the date, which jumps when a board with no clock reaches the network. */
  useMonotonicClock(): void {
    const clock = Buffer.alloc(4);
    clock.writeInt32LE(CLOCK_MONOTONIC);
    this.#system.ioctl(this.fd, EVIOCSCLOCKID, clock);
  }

  /** It lasts until the file is closed. */
  grab(): void {
    this.#system.ioctl(this.fd, EVIOCGRAB, 1);
  }

  /** The codes that it can send in events of one type. */
  codes(type: number): number[] {
    return this.#bits(EVIOCGBIT + type);
  }

  heldKeys(): number[] {
    return this.#bits(EVIOCGKEY);
  }

  absoluteAxis(code: number): { position: number; range: number } {
    const info = Buffer.alloc(ABSINFO_BYTES);
    this.#system.ioctl(this.fd, EVIOCGABS + code, info);
    return { position: info.readInt32LE(0), range: info.readInt32LE(8) - info.readInt32LE(4) };
  }

  #bits(number: number): number[] {
    const bitmap = Buffer.alloc(BITMAP_BYTES);
    this.#system.ioctl(this.fd, number, bitmap);
    const codes = Array.from({ length: KEY_MAX + 1 }, (_, code) => code);
    return codes.filter((code) => (bitmap[code >> 3] >> (code & 7)) & 1);
  }
}
