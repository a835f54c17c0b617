import { hex } from '../hex.ts';
import type { Line } from '../port/line.ts';
import {
  encodeFrame,
  FRAME_OVERHEAD,
  frameReader,
  LONGEST_FRAME,
  type Message,
  REPLY,
  REQUEST,
  VERSION,
} from './frames.ts';
import { sketchPath } from './sketch.ts';

/** How long the bridge polls a busy chip before it gives up. The slowest instruction takes under 10 ms. */
export const PATIENCE_MS = 100;

/** Opening the port restarts the board, and an old bootloader then takes several seconds. */
const START_MS = 8000;
const HELLO_EVERY_MS = 250;
/** What USB and the operating system may add to a round trip. */
const LATENCY_MS = 60;
/** For the rest of a damaged exchange to pass, so that a second copy never shares the buffer with the first. */
const SETTLE_MS = 5;
/** The longest CONFIGURE fits in this. */
const SMALLEST_WINDOW = 48;
const MOST_TRIES = 20;
/** Tries in a row that bring not one byte. */
const MOST_SILENCES = 5;

/** What the firmware says that it can hold. */
export interface Limits {
  readonly requestBytes: number;
  readonly answerBytes: number;
  readonly stepSlots: number;
}

const reflash = () => `Flash the sketch ${sketchPath()}`;

function explainFailure([reason, detail]: readonly number[]): string {
  if (reason === 3) return `has no pin ${detail} to spare. On an Uno or Nano, use 2 to 19.`;
  if (reason === 4) {
    return `finds the display busy for ever (status ${hex(detail)}). Check the module's power and wiring, and that the panel is the right one. If R/W is tied to ground, give pins without rw.`;
  }
  return `refused a request (reason ${reason}, detail ${hex(detail)}). ${reflash()}.`;
}

/** Requests and answers, one at a time, each carried out exactly once however the line behaves. */
export class Channel {
  onInputs: (payload: readonly number[]) => void = () => {};
  readonly #line: Line;
  #sequence = 0;
  #answer: Message | undefined;
  #isGreeted = false;
  #sawDamage = false;
  #heardBytes = false;

  constructor(line: Line) {
    this.#line = line;
    const read = frameReader((message) => this.#receive(message));
    line.onByte = (byte) => {
      this.#heardBytes = true;
      read(byte);
    };
  }

  async greet(): Promise<Limits> {
    // The leading zero ends whatever an earlier program left half sent.
    const hello = [0, ...encodeFrame({ type: REQUEST.hello, sequence: 0, payload: [] })];
    for (let waited = 0; waited < START_MS && !this.#answer; waited += HELLO_EVERY_MS) {
      await this.#line.send(hello);
      await this.#line.until(HELLO_EVERY_MS, () => this.#answer !== undefined);
    }
    const [n, m, oldest, newest, window, answerBytes, stepSlots] = this.#answer?.payload ?? [];
    const isSound = window >= SMALLEST_WINDOW && answerBytes > 0 && stepSlots > 0;
    if (String.fromCharCode(n, m) !== 'NM' || !isSound) {
      const { path, baudRate } = this.#line;
      const symptom = this.#heardBytes ? 'answers, but not as the Nematic bridge' : 'does not answer';
      throw new Error(
        `The device on ${path} ${symptom} at ${baudRate} baud. ${reflash()}, and check the path and the baudRate.`,
      );
    }
    if (VERSION < oldest || VERSION > newest) {
      throw this.#error(
        `speaks protocol versions ${oldest} to ${newest}, and this Nematic speaks ${VERSION}. ${reflash()}.`,
      );
    }
    return { requestBytes: Math.min(window, LONGEST_FRAME) - FRAME_OVERHEAD, answerBytes, stepSlots };
  }

  /** `workMs` is the time that the bridge should need for it. Gives the answer's payload. */
  async request(type: number, payload: readonly number[], workMs = 0): Promise<readonly number[]> {
    this.#sequence = (this.#sequence + 1) & 0x0f;
    this.#answer = undefined;
    const frame = encodeFrame({ type, sequence: this.#sequence, payload });
    for (let tries = 0, silences = 0; tries < MOST_TRIES; tries++) {
      const answer = await this.#try(frame, workMs);
      if (answer?.type === REPLY.failed) throw this.#error(explainFailure(answer.payload));
      if (answer) return answer.payload;
      silences = this.#heardBytes ? 0 : silences + 1;
      if (silences === MOST_SILENCES) throw this.#error('has stopped answering. Check its cable and power.');
    }
    throw this.#error('gets no frame through undamaged. Use a shorter cable, away from motors and relays.');
  }

  async #try(frame: readonly number[], workMs: number): Promise<Message | undefined> {
    const line = this.#line;
    const isAnswered = () => this.#answer !== undefined;
    const expectedMs = line.wireMs(frame.length) + workMs;
    this.#sawDamage = this.#heardBytes = false;
    await line.send(frame);
    await line.until(expectedMs + PATIENCE_MS + LATENCY_MS, () => isAnswered() || this.#sawDamage);
    if (this.#sawDamage) await line.until(expectedMs + SETTLE_MS, isAnswered);
    return this.#answer;
  }

  #receive(message: Message | undefined): void {
    if (message === undefined || message.type === REPLY.garbled) {
      this.#sawDamage = true;
    } else if (message.type === REPLY.inputs) {
      this.onInputs(message.payload);
    } else if (message.type === REPLY.started) {
      if (this.#isGreeted) this.#line.fail(this.#error('restarted. If it does so often, check its power.'));
    } else if (message.type === REPLY.done || message.type === REPLY.failed) {
      if (message.sequence !== this.#sequence) return;
      this.#answer = message;
      this.#isGreeted = true;
    }
  }

  #error(trouble: string): Error {
    return new Error(`The bridge on ${this.#line.path} ${trouble}`);
  }
}
