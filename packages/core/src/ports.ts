import { Checks } from './checks.ts';
import type { Panel } from './panel.ts';

/** Shortest times on a parallel bus, in nanoseconds. */
export interface StrobeTiming {
  /** Control lines steady before the strobe begins. */
  readonly setupNs: number;
  /** The strobe's width. It also covers the data set-up time and a read's access time. */
  readonly pulseNs: number;
  /** All lines steady after the strobe ends. */
  readonly holdNs: number;
  /** From the start of one strobe to the start of the next. */
  readonly cycleNs: number;
}

/** How a module is wired to its host, so that a backend need not know the controller. `OfferedPort` has the other kinds. */
export type Port = ParallelPort | I2cPort;

/** The port of a module with a parallel bus. */
export interface ParallelPort {
  /**
   * `'rs-e'`: RS is high for data, E latches as it falls, and status bit 7 means busy.
   * `'cd-wr'`: C/D is high for a command, WR latches as it rises, and set status bits mean ready.
   */
  readonly style: 'rs-e' | 'cd-wr';
  readonly chips: 1 | 2;
  /** How one of two chips is picked: by an E line each, or by a select line each, of either polarity. */
  readonly chipSelect: 'enable' | 'select-high' | 'select-low';
  /** The bus widths that the controller takes. 1 is the ST7920's three-wire serial bus. */
  readonly dataLines: readonly (1 | 4 | 8)[];
  readonly timing: StrobeTiming;
  /** Multiply a write's `busyUs` by this to cover the slowest chip that the datasheet allows. */
  readonly slowestFactor: number;
}

/** The port of a module that speaks I2C itself: control byte 0x00 opens commands, and 0x40 data. */
export interface I2cPort {
  readonly style: 'i2c';
  readonly chips: 1;
  /** The addresses that such modules are sold with. */
  readonly addresses: readonly number[];
  /** As on a parallel port, for a chip that is busy after each byte. */
  readonly slowestFactor?: number;
  /** The chips that may drive an RGB backlight, beside the controller on the bus. The first to answer is used. */
  readonly backlights?: readonly {
    readonly address: number;
    /** A register and its value, sent once and followed by a pause. */
    readonly reset?: readonly number[];
    /** Registers with their values. A repair sends them again. */
    readonly setup: readonly (readonly number[])[];
    /** The register of each colour's brightness. */
    readonly red: number;
    readonly green: number;
    readonly blue: number;
  }[];
}

/** The port of a module on SPI. Bytes go with their highest bit first. */
export interface SpiPort {
  readonly style: 'spi';
  readonly chips: 1;
  /**
   * `'dc'`: a D/C line is low for commands and high for data.
   * `'start-byte'`: 0xF8 opens commands and 0xFA data, and each nibble goes in the top of a byte, as on the ST7920.
   */
  readonly framing: 'dc' | 'start-byte';
  readonly mode: 0 | 1 | 2 | 3;
  /** The clock that field-proven drivers use. */
  readonly clockHz: number;
  readonly selectActive: 'low' | 'high';
  /** How long to hold the reset line, and to wait after it. Absent if the module has none. */
  readonly reset?: { readonly pulseMs: number; readonly waitMs: number };
  /** As on a parallel port. 1 by default. */
  readonly slowestFactor?: number;
}

/** A parallel port of any number of chips. `Panel.port` is never one of more than two. */
export interface AnyParallelPort extends Omit<ParallelPort, 'chips'> {
  readonly chips: number;
}

/** The port of a bus that Nematic does not have. Its other members are between the controller and the backend. */
export interface OtherPort {
  readonly style: string;
  readonly chips: number;
}

/** One of the ways in which a module can be wired. */
export type OfferedPort = AnyParallelPort | I2cPort | SpiPort | OtherPort;

/** The `port` of a panel that has neither kind: a parallel bus that takes no width. */
export const NO_PORT: ParallelPort = {
  style: 'rs-e',
  chips: 1,
  chipSelect: 'enable',
  dataLines: [],
  timing: { setupNs: 0, pulseNs: 0, holdNs: 0, cycleNs: 0 },
  slowestFactor: 1,
};

/** `port` goes first, so that a program that replaces it in a finished panel is obeyed. */
export function portsOf({ port, ports = [] }: Panel): readonly OfferedPort[] {
  return port.style === 'i2c' || port.dataLines.length > 0 ? [port, ...ports] : ports;
}

/** The panel's first port of one of these styles, if it has any. */
export function findPort<Found extends OtherPort>(
  panel: Panel,
  ...styles: Found['style'][]
): Found | undefined {
  return portsOf(panel).find(({ style }) => styles.includes(style)) as Found | undefined;
}

export const parallelPortOf = (panel: Panel) => findPort<AnyParallelPort>(panel, 'rs-e', 'cd-wr');

export const chipCount = (panel: Panel): number => portsOf(panel)[0]?.chips ?? 1;

const BACKENDS: Readonly<Record<string, string>> = {
  'rs-e': 'gpio() or serial()',
  'cd-wr': 'gpio() or serial()',
  i2c: 'i2c()',
  spi: 'spi()',
};

/** For a backend that has found no port that suits it: the error, which names the backends that would do. */
export function noPortError(backend: string, panel: Panel): Error {
  const advice = portsOf(panel).map(({ style }) => BACKENDS[style] ?? `a backend for its '${style}' port`);
  return new Checks(backend).error(
    advice.length === 0
      ? `the ${panel.name} panel has no controller to write to. Name its controller, or use a device that takes frames.`
      : `the ${panel.name} panel has no port for this bus. Use ${[...new Set(advice)].join(' or ')}.`,
  );
}
