import { type Batch, type BusWrite, chipCount, type Panel } from '@nematic/core';
import { type InstructionDecoder, instructionDecoder } from '@nematic/emulator';
import type { Instruction } from './protocol.ts';

const MOST_LINES = 150;
const MOST_BYTES_SHOWN = 20;
const OTHER_STEPS = { wait: 'Wait', reset: 'Pulse the reset line', read: 'Read' } as const;

interface Line {
  readonly kind: Instruction['kind'];
  readonly text: string;
  readonly bytes: number[];
  count: number;
}

const hex = (byte: number) => byte.toString(16).toUpperCase().padStart(2, '0');

/** Names the writes of each frame, with a run of data on one line. */
export class InstructionLog {
  readonly #decode: InstructionDecoder;
  readonly #hasSeveralChips: boolean;
  #lines: Line[] = [];
  #leftOut = 0;

  constructor(panel: Panel) {
    this.#decode = instructionDecoder(panel);
    this.#hasSeveralChips = chipCount(panel) > 1;
  }

  /** `isForChip` is false for a serial device's own language, whose bytes are shown as they are. */
  add({ writes }: Batch, isForChip: boolean): void {
    for (const write of writes) {
      // Every write is decoded, shown or not, since the name of one depends on those before it.
      const { kind, text } = this.#name(write, isForChip);
      const last = this.#lines.at(-1);
      const continuesRun = kind !== 'command' && last?.text === text && this.#leftOut === 0;
      if (!continuesRun && this.#lines.length >= MOST_LINES) {
        this.#leftOut++;
        continue;
      }
      const line = continuesRun ? last : { kind, text, bytes: [], count: 0 };
      if (!continuesRun) this.#lines.push(line);
      if (line.count++ < MOST_BYTES_SHOWN && kind !== 'other') line.bytes.push(write.byte);
    }
  }

  take(): Instruction[] {
    const instructions: Instruction[] = this.#lines.map(({ kind, text, bytes, count }) => ({
      kind,
      text: count > 1 ? `${text} ×${count}` : text,
      bytes: bytes.map(hex).join(' ') + (bytes.length > 0 && count > bytes.length ? ' …' : ''),
    }));
    if (this.#leftOut > 0)
      instructions.push({ kind: 'other', bytes: '', text: `${this.#leftOut} more writes` });
    this.#lines = [];
    this.#leftOut = 0;
    return instructions;
  }

  #name({ kind: step, byte, chips }: BusWrite, isForChip: boolean): Pick<Line, 'kind' | 'text'> {
    if (step !== 'command' && step !== 'data' && step !== 'wake')
      return { kind: 'other', text: OTHER_STEPS[step] };
    const kind = step === 'data' ? 'data' : 'command';
    if (!isForChip) return { kind, text: kind === 'data' ? 'Device data' : 'Device command' };
    const name = this.#decode({ kind, byte });
    const text = kind === 'data' ? name.replace(/ 0x\w+$/, '') : name;
    return {
      kind,
      text: this.#hasSeveralChips
        ? `${text} (${chips === 3 ? 'both chips' : `chip ${Math.log2(chips) + 1}`})`
        : text,
    };
  }
}
