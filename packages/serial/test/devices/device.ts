import { emulatedModule } from '@nematic/emulator';

/**
 * A serial device in front of an emulated module. It acts on each byte at once, but keeps the time that the
 * real one would take, so that it knows when its buffer would overflow.
 */
export class EmulatedDevice {
  /** What a host did that the device's documents forbid. */
  complaints = [];
  eepromWrites = 0;
  /** Undefined takes any speed, as a USB device does. */
  baudRate;
  bufferBytes = 64;
  startMs = 0;
  /** When the device will have dealt with every byte so far. */
  timeMs = 0;
  #readyAt = 0;
  #bufferedUntil = [];

  constructor(panel, moduleOptions) {
    this.module = emulatedModule(panel, { warm: true, pedantic: true, ...moduleOptions });
  }

  /** `send(bytes, atMs)` carries bytes to the host. */
  attach(clock, send) {
    this.clock = clock;
    this.send = (bytes) => send(bytes, Math.max(this.timeMs, clock.now()));
    this.restart();
  }

  powerCycle() {
    this.module.faults.powerCycle();
    this.restart();
  }

  restart() {
    this.timeMs = this.clock.now();
    this.#readyAt = this.timeMs + this.startMs;
    this.#bufferedUntil = [];
    this.start();
  }

  start() {}

  portOpened() {}

  receive(byte, atMs) {
    if (atMs < this.#readyAt) return this.receiveWhileStarting(byte);
    this.#bufferedUntil = this.#bufferedUntil.filter((time) => time > atMs);
    if (this.#bufferedUntil.length >= this.bufferBytes)
      return this.complain('The receive buffer overflowed.');
    this.timeMs = Math.max(this.timeMs, atMs);
    this.#bufferedUntil.push(this.timeMs);
    this.take(byte);
  }

  receiveWhileStarting() {
    this.complain('A byte came during start-up.');
  }

  spend(ms) {
    this.timeMs += ms;
  }

  /** An AVR takes 3.4 ms for a byte of EEPROM. */
  save(bytes = 1) {
    this.eepromWrites += bytes;
    this.spend(3.4 * bytes);
  }

  complain(message) {
    if (!this.complaints.includes(message)) this.complaints.push(message);
  }

  lines() {
    return this.module.lines();
  }
}

/** A device whose firmware is a generator, to which each `yield` gives the next byte. */
export class StreamDevice extends EmulatedDevice {
  start() {
    this.program = this.run();
    this.program.next();
  }

  take(byte) {
    this.program.next(byte);
  }

  *bytes(count) {
    const bytes = [];
    while (bytes.length < count) bytes.push(yield);
    return bytes;
  }
}
