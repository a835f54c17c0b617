import { isSealed, sealed } from './crc.ts';
import { EmulatedDevice } from './device.ts';
import { fourLinesTo } from './four-lines.ts';
import { TextLcd } from './text-lcd.ts';

const SIZES = { 533: '16x2', 633: '16x2', 631: '20x2', 635: '20x4' };
const KEY_BITS = { 1: 0x01, 2: 0x20, 3: 0x08, 4: 0x10, 5: 0x02, 6: 0x04, 13: 1, 14: 2, 15: 4, 16: 8 };

/** Where the KS0073-type ROM is known to differ from ASCII, in the codes that the tests use. */
const KS0073 = new Map([
  ...[...'¤¡ÄÖÑÜ§¿äöñüà'].map((text, index) => [
    [0x24, 0x40, 0x5b, 0x5c, 0x5d, 0x5e, 0x5f, 0x60, 0x7b, 0x7c, 0x7d, 0x7e, 0x7f][index],
    text,
  ]),
  ...[...'$@[\\]^_{|}~°'].map((text, index) => [
    [0xa2, 0xa0, 0xfa, 0xfb, 0xfc, 0x1d, 0xc4, 0xfd, 0xfe, 0xff, 0xce, 0x80][index],
    text,
  ]),
]);

/**
 * A CFA533, 631, 633 or 635. `isOld` is the first 633 firmware, which writes only whole rows. No document
 * tells how wide the bus to the LCD is, so `dataLines` may be either.
 */
export class CrystalfontzDevice extends EmulatedDevice {
  startMs = 1500;
  /** The type of each sound packet. */
  commands = [];

  constructor(model, { isOld = false, dataLines = 8 } = {}) {
    super(SIZES[model], { checkTiming: false });
    this.bus = dataLines === 4 ? fourLinesTo(this.module) : this.module;
    this.wakeUp = dataLines === 4 ? [0x33, 0x32, 0x28] : undefined;
    this.model = model;
    this.isOld = isOld;
    this.isWide = this.module.panel.columns === 20;
    this.baudRate = this.isWide ? 115200 : 19200;
    this.lcd = new TextLcd(this.bus);
  }

  start() {
    Object.assign(this, { received: [], cursor: [0, 0], pressMask: 0xff, releaseMask: 0xff, contrast: 16 });
    this.lcd.begin(this.wakeUp);
    this.#write(0, 0, [...Buffer.from('Crystalfontz')]);
    this.module.setSettings({ backlight: 1 });
  }

  receiveWhileStarting() {}

  pressKey(code) {
    if (this.pressMask & KEY_BITS[code]) this.send(sealed([0x80, 1, code]));
    if (this.releaseMask & KEY_BITS[code]) this.send(sealed([0x80, 1, code + (code > 12 ? 4 : 6)]));
  }

  lines() {
    if (!this.isWide) return super.lines();
    const memory = this.module.memory();
    const textOf = (code, fromModule) =>
      code < 0x10 ? fromModule : (KS0073.get(code) ?? String.fromCharCode(code));
    return super
      .lines()
      .map((line, row) =>
        [...line].map((text, x) => textOf(memory[[0, 40, 20, 60][row] + x], text)).join(''),
      );
  }

  take(byte) {
    this.received.push(byte);
    while (this.received.length >= 4) {
      const [type, length] = this.received;
      const isPlausible = type < 0x40 && length <= (this.isWide ? 22 : 18);
      if (isPlausible && this.received.length < length + 4) return;
      if (!isPlausible || !isSealed(this.received.slice(0, length + 4))) {
        this.received.shift();
        continue;
      }
      const answer = this.#carryOut(type, this.received.splice(0, length + 4).slice(2, -2));
      this.commands.push(type);
      this.spend(1);
      this.send(sealed(answer ? [0x40 + type, answer.length, ...answer] : [0xc0 + type, 0]));
    }
  }

  /** Gives the answer's data, or undefined to refuse. */
  #carryOut(type, data) {
    const { columns, rows } = this.module.panel;
    const [first, second, ...rest] = data;
    const isOnGlass = first < columns && second < rows;
    if (type === 0x00) return data;
    if (type === 0x01) return [...Buffer.from(`CFA${this.model}:h1.0,v1.0`)];
    if (type === 0x0a && first === 0x80) return [first, ...this.#readFirstCells()];
    if (type === 0x04) this.save(100);
    else if (type === 0x06) {
      this.lcd.clear();
      this.cursor = [0, 0];
    } else if ((type === 0x07 || type === 0x08) && !this.isWide && data.length === 16)
      this.#write(0, type - 7, data);
    else if (type === 0x09 && data.length === 9 && first < 8) this.lcd.define(first, data.slice(1));
    else if (type === 0x0b && isOnGlass) this.cursor = [first, second];
    else if (type === 0x0c && first <= 3) this.lcd.setControl(0x0c | first);
    else if (type === 0x0d && (this.isWide || first <= 50)) this.contrast = first;
    else if (type === 0x0e && first <= 100) this.module.setSettings({ backlight: first / 100 });
    else if (type === 0x16 && first < 2) {
      this.bus.write(first ? 'command' : 'data', second);
      return [];
    } else if (type === 0x17 && data.length === 2)
      Object.assign(this, { pressMask: first, releaseMask: second });
    else if (type === 0x1f && !this.isOld && isOnGlass && first + rest.length <= columns)
      this.#write(first, second, rest);
    else if (type !== 0x22) return undefined;
    this.lcd.moveTo(...this.cursor);
    return [];
  }

  #readFirstCells() {
    this.lcd.moveTo(0, 0);
    const codes = Array.from({ length: 8 }, () => this.bus.read('data'));
    this.lcd.moveTo(...this.cursor);
    return codes;
  }

  #write(column, row, codes) {
    this.lcd.moveTo(column, row);
    for (const code of codes) this.lcd.put(code);
  }
}
