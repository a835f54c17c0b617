import { StreamDevice } from './device.ts';
import { TextLcd } from './text-lcd.ts';

const ROW_STARTS = [0x00, 0x40, 0x14, 0x54];
const SIZES = { 3: { columns: 20 }, 4: { columns: 16 }, 5: { rows: 4 }, 6: { rows: 2 }, 7: { rows: 1 } };

/** What starting the LCD afresh takes in OpenLCD 1.2, measured in an AVR simulator. A glyph adds 27 ms of EEPROM. */
const BEGIN_MS = 188;

/** SparkFun's SerLCD with OpenLCD 1.2 or later, which writes only the bytes of EEPROM that change. */
export class SerLcdDevice extends StreamDevice {
  baudRate = 9600;
  /** The firmware empties Arduino's receive buffer into its own only while it is idle. */
  bufferBytes = 64;
  /** The bootloader, two starts of the LCD and the splash screen. */
  startMs = 1000 + 2 * BEGIN_MS + 500;
  glyphDefinitions = 0;
  saved = { columns: 16, rows: 2, showsMessages: true, contrast: 40, color: [255, 255, 255], glyphs: [] };

  constructor(panel) {
    super(panel);
    this.lcd = new TextLcd(this.module);
  }

  *run() {
    for (const [slot, rows] of this.saved.glyphs.entries()) if (rows) this.lcd.define(slot, rows);
    this.lcd.begin();
    this.#moveTo(0, 0);
    this.shadow = [];
    this.#light();
    for (;;) {
      const byte = yield;
      if (byte === 0x7c) yield* this.#setting(yield);
      else if (byte === 0xfe) yield* this.#instruction(yield);
      else if (byte === 0x08) this.complain('Text held a backspace.');
      else this.#print(byte);
    }
  }

  *#setting(code) {
    if (code === 0x7c) this.#print(code);
    else if (code === 0x2d) {
      this.lcd.clear();
      this.#moveTo(0, 0);
      this.shadow = [];
      this.spend(2);
    } else if (code === 0x2e || code === 0x2f) this.#set({ showsMessages: code === 0x2e });
    else if (code === 0x18) this.#set({ contrast: yield });
    else if (code === 0x2b) {
      const color = yield* this.bytes(3);
      this.#update(this.saved.color, color);
      this.saved.color = color;
      this.#light();
    } else if (code in SIZES) {
      this.#begin();
      this.#set(SIZES[code]);
    } else if (code >= 0x1b && code <= 0x22) yield* this.#define(code - 0x1b);
    else if (code >= 0x23 && code <= 0x2a) this.#print(code - 0x23);
    else if (code >= 0x08 && code <= 0xd9) this.complain(`Setting ${code} was changed.`);
  }

  *#instruction(byte) {
    if (byte >= 0x80) {
      const row = ROW_STARTS.findIndex((start) => byte - 0x80 >= start && byte - 0x80 < start + 20);
      if (row < 0) this.#moveTo(0, 0);
      else this.#moveTo(byte - 0x80 - ROW_STARTS[row], Math.min(row, this.saved.rows - 1));
    } else if (byte >= 0x40) {
      this.complain('A CGRAM address began a definition of the wrong slot.');
      yield* this.#define(byte - 0x40 - 27);
    } else if (byte >> 3 === 1) this.lcd.setControl(byte);
    else if (byte >> 4 !== 3) {
      this.module.write('command', byte);
      this.spend(byte < 4 ? 2 : 0.1);
    }
  }

  *#define(slot) {
    const rows = yield* this.bytes(8);
    this.lcd.define(slot, rows);
    this.#update(this.saved.glyphs[slot & 7] ?? [], rows);
    this.saved.glyphs[slot & 7] = rows;
    this.glyphDefinitions++;
    this.#begin();
  }

  #update(held, bytes) {
    this.save(bytes.filter((byte, index) => byte !== held[index]).length);
  }

  /** The message gives way to a shadow of the text that knows nothing of positions. */
  #set(change) {
    this.#update(
      Object.keys(change).map((name) => this.saved[name]),
      Object.values(change),
    );
    Object.assign(this.saved, change);
    if (!this.saved.showsMessages) return;
    this.spend(500);
    this.lcd.clear();
    this.#moveTo(0, 0);
    for (const code of this.shadow.splice(0)) this.#print(code);
  }

  #begin() {
    this.lcd.begin();
    this.#moveTo(0, 0);
    this.spend(BEGIN_MS);
  }

  #light() {
    this.module.setSettings({ backlight: Math.max(...this.saved.color) / 255 });
  }

  #moveTo(x, y) {
    Object.assign(this, { x, y });
    this.lcd.moveTo(x, y);
  }

  #print(code) {
    const { columns, rows } = this.saved;
    this.lcd.put(code);
    this.shadow = [...this.shadow, code].slice(-columns * rows);
    this.spend(0.15);
    if (++this.x >= columns) this.#moveTo(0, (this.y + 1) % rows);
  }
}
