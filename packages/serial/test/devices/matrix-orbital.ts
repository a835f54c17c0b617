import { StreamDevice } from './device.ts';
import { TextLcd } from './text-lcd.ts';

const ascii = (text) => [...Buffer.from(text)];

/** The Adafruit USB + serial backpack or, with `isGenuine`, a Matrix Orbital module with a keypad. */
export class MatrixOrbitalDevice extends StreamDevice {
  startMs = 1300;
  /** As on a new backpack, whatever glass it is on, but for the rows of one that has been used. */
  saved = { columns: 16, rows: 2, scrolls: true, brightness: 255, contrast: 200, color: [255, 255, 255] };

  constructor(panel, { isGenuine = false, isNew = false } = {}) {
    super(panel);
    this.isGenuine = isGenuine;
    if (!isNew) this.saved.rows = Math.max(2, this.module.panel.rows);
    this.lcd = new TextLcd(this.module);
  }

  pressKey(letter) {
    this.send(ascii(letter));
  }

  *run() {
    const { columns, rows } = this.module.panel;
    this.now = this.isGenuine ? { ...this.saved, columns, rows, scrolls: true } : this.saved;
    this.wraps = !this.isGenuine;
    // The backpack tells its LCD library the size only as it starts, and that library goes to no lower row.
    this.lastRow = this.now.rows - 1;
    this.lcd.begin();
    this.#clear();
    this.#light(true);
    if (!this.isGenuine) this.send(ascii(`9600 baud ${this.now.columns}x${this.now.rows} constrast = 200`));
    for (;;) {
      const byte = yield;
      if (byte === 0xfe) yield* this.#command(yield);
      else if (byte === 0x08 || byte === 0x0a || byte === 0x0d)
        this.complain(`Text held control code ${byte}.`);
      else this.#print(byte);
    }
  }

  *#command(code) {
    const { lcd } = this;
    if (code === 0x58) this.#clear();
    else if (code === 0x48) this.#home();
    else if (code === 0x47) this.#moveTo((yield) - 1, (yield) - 1);
    else if (code === 0x4a) lcd.setControl(lcd.control | 2);
    else if (code === 0x53) lcd.setControl(lcd.control | 1);
    else if (code === 0x4b) lcd.setControl(lcd.control & (this.isGenuine ? ~2 : ~3));
    else if (code === 0x54) lcd.setControl(lcd.control & (this.isGenuine ? ~1 : ~3));
    else if (code === 0x51 || code === 0x52) this.#set('scrolls', code === 0x51, true);
    else if (code === 0x43 || code === 0x44) this.wraps = code === 0x43 || !this.isGenuine;
    else if (code === 0x50 || code === 0x91) this.#set('contrast', yield);
    else if (code === 0x46) this.#light(false);
    else if (code === 0x56 || code === 0x57) yield;
    else if (code === 0x39) this.complain(`The speed was set to code ${yield}.`);
    else if (code === 0x42) {
      yield;
      this.#light(true);
    } else if (code === 0x99 || code === 0x98) {
      this.#set('brightness', yield);
      this.#light(this.isLit || !this.isGenuine);
    } else if (code === 0x4e) {
      lcd.define(yield, yield* this.bytes(8));
      this.spend(2.5);
      // Only the backpack puts its cursor back.
      if (!this.isGenuine) this.#moveTo(this.x, this.y);
    } else if (this.isGenuine) {
      const answer = { 55: [0x09], 54: [0x21], 53: [0x12, 0x34] }[code];
      if (answer) this.send(answer);
    } else if (code === 0xd0) {
      this.#set('color', yield* this.bytes(3));
      this.spend(6.8);
      this.#light(true);
    } else if (code === 0xd1) {
      this.#set('columns', Math.min(20, yield));
      this.#set('rows', Math.min(4, yield));
    }
  }

  #set(name, value, isAlwaysSaved = false) {
    if (!this.isGenuine && (isAlwaysSaved || String(value) !== String(this.now[name]))) this.save();
    this.now[name] = value;
  }

  #light(isLit) {
    this.isLit = isLit;
    this.module.setSettings({ backlight: isLit ? this.now.brightness / 255 : 0 });
  }

  #clear() {
    this.lcd.clear();
    this.cells = [];
    this.#moveTo(0, 0);
    this.spend(2);
  }

  #home() {
    this.module.write('command', 0x02);
    this.#moveTo(0, 0);
    this.spend(2);
  }

  #moveTo(x, y) {
    const { columns, rows } = this.now;
    this.x = (x & 0xff) % columns;
    this.y = ((y & 0xff) + Math.floor((x & 0xff) / columns)) % rows;
    this.lcd.moveTo(this.x, Math.min(this.y, this.lastRow));
    this.spend(0.25);
  }

  #print(code) {
    const { columns, rows, scrolls } = this.now;
    this.lcd.put(code);
    this.cells[this.y * columns + this.x] = code;
    this.spend(0.25);
    if (++this.x < columns || !this.wraps) return;
    if (this.y < rows - 1 || !scrolls) return this.#moveTo(0, this.y + 1);
    this.cells = this.cells.slice(columns);
    for (let cell = 0; cell < columns * rows; cell++) {
      this.lcd.moveTo(cell % columns, Math.floor(cell / columns));
      this.lcd.put(this.cells[cell] ?? 0x20);
    }
    this.#moveTo(0, rows - 1);
  }
}
