// A model of an input-event device. Its numbers are the C compiler's for linux/input.h, and are not
// shared with the code under test.
import { errno, type FakeFile } from './fake-chip.ts';
import type { FakeKernel } from './fake-kernel.ts';

export const [SYN, KEY, REL, ABS, MSC] = [0, 1, 2, 3, 4];
const DATE_MS = 1_700_000_000_000;

interface Client {
  queue: number[][];
  isMonotonic: boolean;
  notify?: () => void;
}

export interface DeviceSetup {
  readonly name?: string;
  readonly number?: number;
  readonly relative?: number[];
  readonly absolute?: number[];
  readonly longBytes?: 4 | 8;
}

export class FakeEventDevice {
  readonly path: string;
  grabber: object | undefined;
  readonly #kernel: FakeKernel;
  readonly #setup: DeviceSetup;
  readonly #clients = new Set<Client>();
  readonly #held = new Set<number>();
  #position = 0;
  #isGone = false;

  constructor(kernel: FakeKernel, setup: DeviceSetup = {}) {
    const { name = 'Acme  USB Keyboard', number = 0 } = setup;
    this.#kernel = kernel;
    this.#setup = setup;
    this.path = `/dev/input/event${number}`;
    kernel.devices.set(this.path, () => this.#open());
    kernel.files.set(`/sys/class/input/event${number}/device/name`, Buffer.from(`${name}\n`));
  }

  /** One event and its SYN_REPORT. */
  send(type: number, code: number, value: number): void {
    if (type === KEY) this.#held[value ? 'add' : 'delete'](code);
    if (type === ABS) this.#position = value;
    this.#queue([type, code, value], [SYN, 0, 0]);
  }

  tap(...codes: number[]): void {
    for (const code of codes) for (const value of [1, 0]) this.send(KEY, code, value);
  }

  /** Loses what has not been read, and leaves the tail of a report. */
  overflow(...tail: number[][]): void {
    for (const client of this.#clients) client.queue = [];
    this.#queue([SYN, 3, 0], ...tail, [SYN, 0, 0]);
  }

  unplug(): void {
    this.#isGone = true;
    this.#kernel.devices.delete(this.path);
    this.#queue();
  }

  #queue(...events: number[][]): void {
    for (const client of this.#clients) {
      const ms = this.#kernel.clock.now() + (client.isMonotonic ? 0 : DATE_MS);
      client.queue.push(...events.map((event) => [ms, ...event]));
      queueMicrotask(() => client.notify?.());
    }
  }

  #ioctl(client: Client, request: number, argument): void {
    const { relative = [], absolute = [] } = this.#setup;
    const bits = { 2153792792: this.#held, 2153792802: relative, 2153792803: absolute }[request];
    if (bits) for (const code of bits) argument[code >> 3] |= 1 << (code & 7);
    else if (request === 0x400445a0) client.isMonotonic = argument.readInt32LE() === 1;
    else if (request === 0x80184540 + absolute[0])
      argument.set(new Uint8Array(Int32Array.of(this.#position, 0, 24).buffer));
    else if (request !== 0x40044590 || argument !== 1) throw errno('EINVAL');
    else if (this.grabber) throw errno('EBUSY');
    else this.grabber = client;
  }

  #read(client: Client, into): number {
    if (this.#isGone) throw errno('ENODEV');
    const long = this.#setup.longBytes ?? 8;
    const size = long === 8 ? 24 : 16;
    const events = client.queue.splice(0, Math.floor(into.length / size));
    for (const [index, [ms, type, code, value]] of events.entries()) {
      const event = into.subarray(index * size, (index + 1) * size).fill(0);
      event.writeUInt32LE(Math.floor(ms / 1000), 0);
      event.writeUInt32LE((ms % 1000) * 1000, long);
      event.writeUInt16LE(type, size - 8);
      event.writeUInt16LE(code, size - 6);
      event.writeInt32LE(value, size - 4);
    }
    return events.length * size;
  }

  #open(): FakeFile {
    const client: Client = { queue: [], isMonotonic: false };
    this.#clients.add(client);
    return {
      ioctl: (request, argument) => this.#ioctl(client, request, argument),
      readReady: (into) => this.#read(client, into),
      watch(onReadable) {
        client.notify = onReadable;
        return () => Object.assign(client, { notify: undefined });
      },
      close: () => {
        this.#clients.delete(client);
        if (this.grabber === client) this.grabber = undefined;
      },
    };
  }
}
