import { seeded } from '../../../core/test/seed.ts';

/** What USB adds on the way back. */
const LATENCY_MS = 1;

/** A seeded source of numbers from 0 to 1. */
export function randomFrom(seed) {
  let state = seeded(seed);
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
}

/** A serial cable in memory: `open` stands in for the operating system's port. */
export class Cable {
  /** Every byte that the host has sent, and the count of those that the device has. */
  sent = [];
  answered = 0;
  /** The bytes that noise has dropped or changed. */
  damaged = 0;
  /** A device that hangs neither hears nor speaks. */
  isSilent = false;
  #noise = { rate: 0 };
  #events;
  #isPlugged = true;
  #freeAt = 0;

  constructor(device, clock) {
    Object.assign(this, { device, clock });
    device.attach(clock, (bytes, atMs) => {
      const arrivesAt = atMs + (bytes.length * 10_000) / (device.baudRate ?? 19200) + LATENCY_MS;
      // A short answer must not overtake a long one.
      this.lastArrival = Math.max(this.lastArrival ?? 0, arrivesAt);
      this.answered += bytes.length;
      clock.after(this.lastArrival - clock.now(), () => this.inject(this.#carry(bytes)));
    });
  }

  get isOpen() {
    return this.#events !== undefined;
  }

  /** Each byte, either way, has this chance of being dropped or changed. */
  setNoise(rate, seed = 1) {
    this.#noise = { rate, random: randomFrom(seed) };
  }

  /** Gives the host bytes that the device did not send. */
  inject(bytes) {
    if (bytes.length > 0) this.#events?.receive(Uint8Array.from(bytes));
  }

  unplug() {
    this.#isPlugged = false;
    this.#events?.lost(new Error('EIO'));
  }

  plugIn() {
    this.#isPlugged = true;
    this.device.powerCycle();
  }

  open = async (path, baudRate, events) => {
    if (!this.#isPlugged) throw new Error(`Cannot open the serial port ${path}.`);
    if (this.isOpen) throw new Error(`${path} is open already.`);
    this.#events = events;
    this.baudRate = baudRate;
    this.device.portOpened();
    return {
      write: async (bytes) => this.write(bytes),
      setBaudRate: async (rate) => {
        this.baudRate = rate;
      },
      close: async () => {
        this.#events = undefined;
      },
    };
  };

  /** Puts bytes on the wire, as the host or an earlier program does. */
  write(bytes) {
    if (!this.#isPlugged) throw new Error('EIO');
    for (const byte of bytes) {
      this.sent.push(byte);
      this.#freeAt = Math.max(this.#freeAt, this.clock.now()) + 10_000 / this.baudRate;
      for (const carried of this.#carry([byte])) this.device.receive(carried, this.#freeAt);
    }
  }

  #carry(bytes) {
    const { rate, random } = this.#noise;
    if (this.isSilent || (this.device.baudRate ?? this.baudRate) !== this.baudRate) return [];
    return bytes.flatMap((byte) => {
      if (rate === 0 || random() >= rate) return [byte];
      this.damaged++;
      return random() < 0.5 ? [] : [byte ^ (1 + Math.floor(random() * 255))];
    });
  }
}
