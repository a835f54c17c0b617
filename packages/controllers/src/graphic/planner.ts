import type { DisplaySettings, PixelFrame, Plan, Planner } from '@nematic/core';
import type { DriverSetup } from '../controller.ts';
import {
  type Change,
  changeTo,
  isInView,
  type Layout,
  type Memory,
  type Rows,
  unknownMemory,
} from './memory.ts';
import { lineWeight, promisingLines } from './start-lines.ts';
import { type Pace, Tape } from './tape.ts';

/** A tape, and what the chip's address registers hold at its end. Undefined if that is not known. */
export interface Drawn<Pointer> {
  readonly tape: Tape;
  readonly pointer: Pointer | undefined;
}

/** What differs between the chips whose memory is a ring of rows with a start line. */
export interface GraphicChip<Pointer> {
  readonly layout: Layout;
  readonly pace: Pace;
  /** False if a command other than a seek may disturb the address registers. */
  readonly keepsPointer: boolean;
  /** A frame's dots as the chip's memory orders them. */
  rowsOf(frame: PixelFrame): Rows;
  /** From any state to a dark glass that is ready to be drawn on. */
  init(tape: Tape): void;
  /** From any state to one that is ready to be drawn on, without disturbing a sound picture. */
  restore(tape: Tape, settings: DisplaySettings): void;
  /** Writes the dirty units. It may go on with the tape, or return a fork of it. */
  draw(tape: Tape, change: Change, pointer: Pointer | undefined): Drawn<Pointer>;
  setStartLine(tape: Tape, line: number): void;
  /** Sends the settings that differ from `before`, or all of them, and with that lights the glass. */
  applySettings(tape: Tape, settings: DisplaySettings, before: DisplaySettings | undefined): void;
  /** For a chip that can be read. `probe` stands in for `restore`, and `compare` takes what it read. */
  readonly reading?: {
    readonly count: number;
    probe(tape: Tape, state: GraphicState<Pointer>): void;
    /** Gives what the memory holds, and mends on the tape whatever else is wrong. */
    compare(tape: Tape, readBack: Uint8Array, state: GraphicState<Pointer>): Memory;
  };
}

export interface GraphicState<Pointer> {
  readonly memory: Memory;
  readonly startLine: number;
  readonly pointer: Pointer | undefined;
  readonly settings: DisplaySettings;
}

interface Attempt<Pointer> extends Drawn<Pointer> {
  readonly memory: Memory;
  readonly startLine: number;
}

export function graphicPlanner<Pointer>(
  chip: GraphicChip<Pointer>,
  { costs, allowShift = true, strategy }: DriverSetup,
): Planner<PixelFrame, GraphicState<Pointer>> {
  const { layout, reading } = chip;
  const newTape = () => new Tape(costs, chip.pace, strategy === 'plain');

  function attempt(state: GraphicState<Pointer>, picture: Rows, startLine: number): Attempt<Pointer> {
    const change = changeTo(layout, state.memory, picture, startLine);
    const moves = startLine !== state.startLine;
    // Junk must be overwritten before it comes into view. Otherwise the command joins the first seek.
    const revealsJunk = state.memory.doubted.some(
      (doubt, band) => doubt && isInView(layout, band, startLine),
    );
    const movesFirst = moves && chip.keepsPointer && !revealsJunk;
    const start = newTape();
    if (movesFirst) chip.setStartLine(start, startLine);
    const { tape, pointer } = chip.draw(start, change, state.pointer);
    if (moves && !movesFirst) chip.setStartLine(tape, startLine);
    const isKept = chip.keepsPointer || !moves;
    return { tape, pointer: isKept ? pointer : undefined, memory: change.memory, startLine };
  }

  function cheapest(state: GraphicState<Pointer>, picture: Rows): Attempt<Pointer> {
    const weighed = ({ tape, startLine }: Attempt<Pointer>) =>
      tape.busUs * lineWeight(layout, state.startLine, startLine);
    let best = attempt(state, picture, state.startLine);
    if (!allowShift) return best;
    for (const line of promisingLines(layout, state.memory, picture, state.startLine)) {
      const other = attempt(state, picture, line);
      if (weighed(other) < weighed(best)) best = other;
    }
    return best;
  }

  function finish(
    { tape, pointer, memory, startLine }: Attempt<Pointer>,
    settings: DisplaySettings,
    before?: DisplaySettings,
  ): Plan<GraphicState<Pointer>> {
    const drawn = tape.writes.length;
    chip.applySettings(tape, settings, before);
    const isKept = chip.keepsPointer || tape.writes.length === drawn;
    const state = { memory, startLine, settings, pointer: isKept ? pointer : undefined };
    return { writes: tape.writes, busUs: tape.busUs, state };
  }

  /** Draws a frame on a chip whose registers are not trusted. */
  function redraw(tape: Tape, memory: Memory, startLine: number, frame: PixelFrame) {
    chip.setStartLine(tape, startLine);
    const change = changeTo(layout, memory, chip.rowsOf(frame), startLine);
    return finish(
      { ...chip.draw(tape, change, undefined), memory: change.memory, startLine },
      frame.settings,
    );
  }

  return {
    plan(state, frame) {
      if (state !== undefined)
        return finish(cheapest(state, chip.rowsOf(frame)), frame.settings, state.settings);
      const tape = newTape();
      chip.init(tape);
      return redraw(tape, unknownMemory(layout), 0, frame);
    },
    probe:
      reading &&
      ((state) => {
        const tape = newTape();
        reading.probe(tape, state);
        return tape.writes;
      }),
    repair(state, frame, readBack) {
      const { startLine } = state;
      const tape = newTape();
      if (reading !== undefined && readBack?.length === reading.count) {
        return redraw(tape, reading.compare(tape, readBack, state), startLine, frame);
      }
      chip.restore(tape, frame.settings);
      return redraw(tape, unknownMemory(layout), startLine, frame);
    },
  };
}
