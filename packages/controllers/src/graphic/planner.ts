import type { DisplaySettings, DriverSetup, PixelFrame, Plan, Planner } from '@nematic/core';
import { type Change, changeTo, type Memory, type MemoryLayout, type Rows, unknownMemory } from './memory.ts';
import { bestStartLine } from './start-lines.ts';
import { type Pace, Tape } from './tape.ts';

/** A tape, and what the chip's address registers hold at its end. Undefined if that is not known. */
export interface Drawn<Pointer> {
  readonly tape: Tape;
  readonly pointer: Pointer | undefined;
}

/** What differs between the chips whose memory is a ring of rows with a start line. */
export interface GraphicChip<Pointer> {
  readonly layout: MemoryLayout;
  readonly pace: Pace;
  /** False if a command other than a seek may disturb the address registers. */
  readonly keepsPointer: boolean;
  /** A frame's dots as the chip's memory orders them. */
  rowsOf(frame: PixelFrame): Rows;
  /** From any state to a dark glass that is ready to be drawn on. */
  init(tape: Tape): void;
  /** From any state to one that is ready to be drawn on, without disturbing a sound picture. */
  restore(tape: Tape, settings: DisplaySettings): void;
  /** Writes the dirty units. */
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

interface Candidate<Pointer> extends Drawn<Pointer> {
  readonly memory: Memory;
  readonly startLine: number;
}

/** A search for a scroll takes a small board about half this long, so it cannot pay on a smaller change. */
const WORTH_A_SEARCH_US = 1000;

export function graphicPlanner<Pointer>(
  chip: GraphicChip<Pointer>,
  { costs, allowShift = true, strategy }: DriverSetup,
): Planner<PixelFrame, GraphicState<Pointer>> {
  const { layout, reading } = chip;
  const newTape = () => new Tape(costs, chip.pace, strategy === 'plain');

  const unitUs = costs.dataUs * (layout.bandRows === 1 ? 2 : 1);

  function update(
    { memory, startLine: current, pointer: held }: GraphicState<Pointer>,
    picture: Rows,
  ): Candidate<Pointer> {
    const inPlace = changeTo(layout, memory, picture, current);
    const searches = allowShift && inPlace.count * unitUs >= WORTH_A_SEARCH_US;
    const { line, change } = searches
      ? bestStartLine(layout, memory, picture, current, inPlace)
      : { line: current, change: inPlace };
    const { tape, pointer } = chip.draw(newTape(), change, held);
    // Last, so that no row comes into view with what an earlier picture left in it.
    if (line !== current) chip.setStartLine(tape, line);
    const isKept = chip.keepsPointer || line === current;
    return { tape, pointer: isKept ? pointer : undefined, memory: change.memory, startLine: line };
  }

  function finish(
    { tape, pointer, memory, startLine }: Candidate<Pointer>,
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
        return finish(update(state, chip.rowsOf(frame)), frame.settings, state.settings);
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
