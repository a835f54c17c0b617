import type { OwnedImage, Panel } from '@nematic/core';
import type { Report } from '../breach.ts';
import type { Glass } from '../glass.ts';
import type { Junk } from '../junk.ts';
import type { LoggedWrite } from '../write-log.ts';

/** The shortest times that a chip's parallel bus allows, in nanoseconds. */
export interface BusTiming {
  /** RS, R/W, C/D and the chip selects steady before the strobe begins. */
  readonly setupNs: number;
  /** The strobe's width. */
  readonly pulseNs: number;
  /** From the start of one strobe to the start of the next. */
  readonly cycleNs: number;
  /** RS, R/W, C/D and the chip selects steady after the strobe ends. */
  readonly holdNs: number;
  /** Data steady before a write's strobe ends. */
  readonly dataSetupNs: number;
  /** Data steady after a write's strobe ends. */
  readonly dataHoldNs: number;
  /** From the start of a read's strobe until the data is valid. */
  readonly accessNs: number;
  /** From the end of a read's strobe until the host may drive the data lines. */
  readonly releaseNs: number;
}

/** A memory of a chip: `'ram'` holds the picture, `'cgram'` the glyphs, and `'text'` the ST7920's characters. */
export type MemoryName = 'ram' | 'cgram' | 'text';

/** A controller, seen a whole byte at a time. Busy times are microseconds at the model's typical clock. */
export interface Chip {
  readonly memories: Readonly<Partial<Record<MemoryName, Uint8Array>>>;
  /** True while the chip takes a byte as two nibbles. */
  readonly isFourBit: boolean;
  /** How long the last write stalls the chip unless its status is read. */
  readonly stallUs?: number;
  powerOn(junk: Junk): void;
  /** Absent on a chip with no reset pin. */
  reset?(): void;
  /** Returns the busy time. */
  command(byte: number): number;
  /** Returns the busy time. */
  data(byte: number): number;
  status(isBusy: boolean, timeMs: number): number;
  /** The byte that a data read puts on the bus. */
  output(): number;
  /** Ends a data read. Returns the busy time. */
  endRead(): number;
}

/** The part of the glass that the chips decide. */
export type View = Omit<Glass, 'panel' | 'settings'>;

/** A glyph that a driver can define. */
export interface GlyphSlot {
  /** The chip that holds it, from 0. */
  readonly chip: number;
  /** The character code that shows it. */
  readonly code: number;
  /** Its dots. */
  readonly dots: OwnedImage;
}

/** The chips of one module, wired to its glass. */
export interface Board {
  readonly chips: readonly Chip[];
  /** `timeMs` runs at the speed of the chip's oscillator, and sets the phase of whatever blinks. */
  view(timeMs: number): View;
  glyphs?(): GlyphSlot[];
}

/** How the module's configuration pins are tied. */
export interface Straps {
  /** The dots a byte that the T6963C's font pins select. By default, what the panel says. */
  readonly fontPin?: 5 | 6 | 7 | 8;
  /** The bytes a row that the T6963C's MD2 and MD3 pins select. By default, enough for the glass. */
  readonly columnsPin?: 32 | 40 | 64 | 80;
}

/** How one module's chips are tied, and how hard they judge. */
export interface ChipOptions extends Straps {
  /**
   * True also reports what a datasheet forbids and real chips are known to forgive. By default it is true
   * for `emulator()`, and false for a module alone.
   */
  readonly pedantic?: boolean;
}

/** Names one write after another. It remembers what came before, as the chip does. */
export type InstructionDecoder = (write: Pick<LoggedWrite, 'kind' | 'byte'>) => string;

/** All that the emulator knows of one kind of controller. */
export interface ChipModel {
  /** The clock at which the busy times hold. */
  readonly typicalKhz: number;
  /** How long after power-on the chip takes nothing. */
  readonly powerOnMs: number;
  /** The shortest pulse on the reset pin. */
  readonly resetNs?: number;
  /** Absent on a chip that the emulator reaches over I2C alone. */
  readonly timing?: BusTiming;
  build(panel: Panel, report: Report, options: ChipOptions): Board;
  decoder(): InstructionDecoder;
}

/** A blink begins in its shown phase. */
export function isBlinkShown(timeMs: number, halfPeriodMs: number): boolean {
  return Math.floor(timeMs / halfPeriodMs) % 2 === 0;
}

export const onOff = (bit: number): string => (bit ? 'on' : 'off');
