import type { GraphicPanel } from '@nematic/core';
import { hex } from '../../hex.ts';
import { type ChipModel, type InstructionDecoder, onOff } from '../chip.ts';
import { basicInstruction } from '../hd44780/decoder.ts';
import { sharedRom } from '../rom.ts';
import { St7920 } from './chip.ts';
import { glyphsOf, viewOf } from './view.ts';

function extendedInstruction(byte: number, isColumn: boolean): string {
  if (byte & 0x80) return `Set GDRAM ${isColumn ? 'word' : 'row'} ${byte & 0x7f}`;
  if (byte & 0x40) return `Set scroll address ${byte & 0x3f}`;
  if (byte & 0x18) return `Undefined command ${hex(byte)}`;
  if (byte & 0x04) return `Reverse line ${byte & 3}`;
  if (byte & 0x02) return `Scroll address ${byte & 1 ? 'enabled' : 'disabled'}`;
  return byte ? 'Standby' : 'No operation';
}

function decoder(): InstructionDecoder {
  let isExtended = false;
  let awaitsColumn = false;
  return ({ kind, byte }) => {
    const isColumn = awaitsColumn;
    awaitsColumn = kind === 'command' && isExtended && byte >= 0x80 && !isColumn;
    if (kind === 'data') return `Write ${hex(byte)}`;
    if (byte >> 5 !== 1) return isExtended ? extendedInstruction(byte, isColumn) : basicInstruction(byte);
    isExtended = (byte & 0x04) !== 0;
    return `Function set: ${byte & 0x10 ? 8 : 4}-bit, ${isExtended ? `extended, graphics ${onOff(byte & 2)}` : 'basic'}`;
  };
}

export const st7920: ChipModel = {
  typicalKhz: 540,
  powerOnMs: 40,
  // From memory.
  resetNs: 10_000,
  // ST7920 datasheet, at 5 V. The cycle was checked, and the rest is from memory.
  timing: {
    setupNs: 10,
    pulseNs: 140,
    cycleNs: 1200,
    holdNs: 20,
    dataSetupNs: 40,
    dataHoldNs: 20,
    accessNs: 100,
    releaseNs: 0,
  },
  build(panel, report) {
    const chip = new St7920(report);
    const font = sharedRom('A02').dots;
    return {
      chips: [chip],
      view: (timeMs) => viewOf(chip, panel as GraphicPanel, font, timeMs),
      glyphs: () => glyphsOf(chip),
    };
  },
  decoder,
};
