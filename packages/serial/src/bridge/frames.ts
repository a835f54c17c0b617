import { endsWithCrc, withCrc } from '../crc.ts';

// The bridge's protocol, as docs/inside/bridge-protocol.md defines it.
export const VERSION = 1;
export const REQUEST = { hello: 1, configure: 2, run: 3 } as const;
export const REPLY = { done: 8, failed: 9, garbled: 10, started: 11, inputs: 12 } as const;

/** A header, two bytes of CRC, one of stuffing and the closing zero. */
export const FRAME_OVERHEAD = 5;
/** Up to here, stuffing adds exactly one byte. */
export const LONGEST_FRAME = 255;

export interface Message {
  readonly type: number;
  /** From 0 to 15. */
  readonly sequence: number;
  readonly payload: readonly number[];
}

/** COBS: each zero becomes the distance to the next, so that a zero on the line can only end a frame. */
export function encodeFrame({ type, sequence, payload }: Message): number[] {
  const frame = [0, ...withCrc([(type << 4) | sequence, ...payload]), 0];
  for (let at = frame.length - 2, nextZero = at + 1; at >= 0; at--) {
    if (frame[at] !== 0) continue;
    frame[at] = nextZero - at;
    nextZero = at;
  }
  return frame;
}

function decodeFrame(frame: number[]): Message | undefined {
  let at = frame[0];
  while (at < frame.length) {
    const distance = frame[at];
    frame[at] = 0;
    at += distance;
  }
  const bytes = frame.slice(1);
  if (at !== frame.length || bytes.length < 3 || !endsWithCrc(bytes)) return undefined;
  return { type: bytes[0] >> 4, sequence: bytes[0] & 0x0f, payload: bytes.slice(1, -2) };
}

/** Gives a function that takes the line's bytes. It reports each frame, a damaged one as undefined. */
export function frameReader(onFrame: (message: Message | undefined) => void): (byte: number) => void {
  let frame: number[] = [];
  return (byte) => {
    if (byte !== 0) {
      if (frame.length < LONGEST_FRAME) frame.push(byte);
      return;
    }
    const ended = frame;
    frame = [];
    if (ended.length > 0) onFrame(decodeFrame(ended));
  };
}
