export type {
  Board,
  BusTiming,
  Chip,
  ChipModel,
  ChipOptions,
  ChipView,
  GlyphSlot,
  InstructionDecoder,
  MemoryName,
  Straps,
} from '@nematic/core';

/** A blink begins in its shown phase. */
export function isBlinkShown(timeMs: number, halfPeriodMs: number): boolean {
  return Math.floor(timeMs / halfPeriodMs) % 2 === 0;
}

export const onOff = (bit: number): string => (bit ? 'on' : 'off');
