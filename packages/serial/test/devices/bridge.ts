import { BridgeBus } from './bridge-bus.ts';
import { isSealed, sealed } from './crc.ts';
import { EmulatedDevice } from './device.ts';
import { Header } from './header.ts';

const [HELLO, CONFIGURE, RUN] = [1, 2, 3];
const [DONE, FAILED, GARBLED, STARTED, INPUTS] = [8, 9, 10, 11, 12];
const WIRING_BYTES = 26;

export function stuffed(message) {
  const blocks = [[]];
  for (const byte of sealed(message)) {
    if (byte === 0) blocks.push([]);
    else blocks.at(-1).push(byte);
  }
  return [...blocks.flatMap((block) => [block.length + 1, ...block]), 0];
}

export function unstuffed(frame) {
  const bytes = [];
  let at = 0;
  for (; at < frame.length; at += frame[at]) bytes.push(0, ...frame.slice(at + 1, at + frame[at]));
  return at === frame.length && bytes.length > 3 && isSealed(bytes.slice(1)) ? bytes.slice(1, -2) : undefined;
}

/** The Arduino bridge, written from docs/inside/bridge-protocol.md, for tests without a compiled sketch. */
export class BridgeDevice extends EmulatedDevice {
  baudRate = 115200;
  bufferBytes = 63;
  /** The bootloader. */
  startMs = 1000;
  identity = [0x4e, 0x4d, 1, 1, 63, 58, 16, 20];
  /** The PWM level of each pin. */
  levels = {};

  constructor(panel, { wiring, ...moduleOptions } = {}) {
    super(panel, moduleOptions);
    this.header = new Header(this.module, wiring);
  }

  portOpened() {
    this.restart();
  }

  receiveWhileStarting() {}

  start() {
    Object.assign(this, { frame: [], answer: undefined, bus: undefined, inputPins: [], changes: [] });
    this.cancelReport?.();
    this.spend(this.startMs);
    this.send([0, ...stuffed([STARTED << 4])]);
  }

  setSwitch(pin, isClosed) {
    this.header.grounded[isClosed ? 'add' : 'delete'](pin);
    if (this.inputPins.includes(pin)) this.#record();
  }

  take(byte) {
    if (byte !== 0) return this.frame.push(byte);
    const frame = this.frame.splice(0);
    if (frame.length === 0) return;
    const request = frame.length < 63 ? unstuffed(frame) : undefined;
    this.send(stuffed(request ? this.#serve(request) : [GARBLED << 4]));
    if (this.isReportDue) this.#report();
  }

  #serve([header, ...payload]) {
    const [type, sequence] = [header >> 4, header & 15];
    if (type !== HELLO) {
      if (!this.answer) return [STARTED << 4];
      const ahead = (sequence - this.answer[0]) & 15;
      if (ahead !== 1) return ahead === 0 ? this.answer : [GARBLED << 4];
    }
    this.answer = [(DONE << 4) | sequence];
    const failure = this.#carryOut(type, payload);
    if (failure) this.answer = [(FAILED << 4) | sequence, ...failure];
    return this.answer;
  }

  #carryOut(type, payload) {
    if (type === CONFIGURE) return this.#configure(payload);
    if (type !== HELLO) return type === RUN && this.bus ? this.#run(payload) : [1, type];
    this.answer.push(...this.identity);
    Object.assign(this, { bus: undefined, inputPins: [], changes: [] });
  }

  get #nowNs() {
    return Math.max(this.timeMs * 1e6, this.module.nowNs);
  }

  #configure(payload) {
    const badPin = payload.slice(11).find((pin) => pin === 1 || pin >= 20);
    if (badPin) return [3, badPin];
    this.bus = new BridgeBus(this.header, payload, this.#nowNs);
    Object.assign(this, { steps: [], inputPins: payload.slice(WIRING_BYTES), changes: [], oldest: 0 });
    if (this.inputPins.length > 0) this.#record(false);
  }

  #run(payload) {
    this.bus.nowNs = Math.max(this.bus.nowNs, this.#nowNs);
    let failure = null;
    while (payload.length > 0 && !failure) failure = this.#operate(payload.shift(), payload);
    this.timeMs = this.bus.nowNs / 1e6;
    return failure;
  }

  #operate(operation, rest) {
    if (operation < 0x10) {
      const [kind, chips, statusMask, low, middle, high] = rest.splice(0, 6);
      this.steps[operation] = { kind, chips, statusMask, busyUs: low | (middle << 8) | (high << 16) };
    } else if (operation === 0x10) {
      const [pin, level] = rest.splice(0, 2);
      this.levels[pin] = level;
      this.module.setSettings({ backlight: level / 255 });
    } else if (operation === 0x11) {
      const [number] = rest.splice(0, 1);
      this.changes.splice(0, (number - this.oldest) & 0xff);
      this.oldest = number;
      this.isReportDue = true;
    } else if (operation < 0x80) return [1, operation];
    else {
      const step = this.steps[(operation >> 3) & 15];
      const form = operation & 7;
      const count = form === 0 ? rest.length : form < 6 ? form : rest.shift();
      for (const byte of form === 7 ? new Array(count).fill(rest.shift()) : rest.splice(0, count)) {
        if (!this.bus.awaitReady(step)) return [4, this.bus.status];
        this.answer.push(...this.bus.perform(step, byte));
        if (this.answer.length > 59) return [2, 6];
      }
    }
  }

  #record(reportsNow = true) {
    const levels = this.header.read(this.inputPins);
    const atMs = Math.round(this.clock.now());
    this.changes.push([levels & 0xff, levels >> 8, atMs & 0xff, (atMs >> 8) & 0xff]);
    if (!reportsNow) this.isReportDue = true;
    else if (this.changes.length === 1) this.#report();
  }

  #report() {
    this.isReportDue = false;
    this.cancelReport?.();
    if (this.changes.length === 0) return;
    this.send(stuffed([INPUTS << 4, this.oldest, ...this.changes.slice(0, 8).flat()]));
    this.cancelReport = this.clock.after(100, () => this.#report());
  }
}
