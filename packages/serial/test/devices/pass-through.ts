import { StreamDevice } from './device.ts';

const FOUR_BIT = ['los-panel', 'vdr-lcd', 'vdr-wakeup', 'ezio'];

/** A bridge that hands its bytes to an HD44780, by LCDproc's name for it. */
export class PassThroughDevice extends StreamDevice {
  startMs = 1500;
  /** What an ezio answers when it is asked. */
  keyState = 0x4f;
  hasClosingByte = false;

  constructor(panel, name) {
    super(panel);
    this.name = name;
    this.baudRate = name === 'ezio' ? 2400 : 9600;
  }

  portOpened() {
    // It is an Arduino.
    if (this.name === 'los-panel') this.restart();
  }

  pressKey(code) {
    this.send([0xfe, code]);
  }

  *run() {
    const { name } = this;
    const prefix = { picanlcd: 0x11, 'vdr-wakeup': 0xc0 }[name] ?? 0xfe;
    for (;;) {
      const byte = yield;
      if (byte === prefix) yield* this.#instruction();
      else if (name === 'los-panel' && byte === 0xfd) this.#light((yield) > 0);
      else if (name === 'picanlcd' && byte === 0x12) this.#write('data', yield);
      else if (name === 'picanlcd' && byte < 0x20) this.complain(`Control code ${byte} came unescaped.`);
      else if (name === 'vdr-wakeup' && byte >> 4 === 0xc) yield* this.#wakeupCommand(byte);
      else this.#write('data', byte);
    }
  }

  *#instruction() {
    const prefixAt = this.timeMs;
    const byte = yield;
    if (this.name === 'ezio' && this.timeMs - prefixAt < 30)
      this.complain('An instruction came too quickly.');
    if (this.name === 'pertelian' && (byte === 2 || byte === 3)) return this.#light(byte === 3);
    if (this.name === 'ezio' && byte === 0x06) this.send([0xfd, this.keyState]);
    if (byte >> 5 === 1 && FOUR_BIT.includes(this.name) === Boolean(byte & 0x10)) {
      this.complain('A function set named the wrong bus width.');
    }
    this.#write('command', byte);
  }

  *#wakeupCommand(byte) {
    if (byte === 0xc8 || byte === 0xc9) this.#light(byte === 0xc8);
    else if (byte === 0xcf) this.hasClosingByte = true;
    else if (byte >= 0xc4 && byte <= 0xc7) this.#write('data', yield);
    else this.complain(`Control code ${byte} came unescaped.`);
  }

  #light(isLit) {
    this.module.setSettings({ backlight: Number(isLit) });
  }

  /** With no buffer and no wait of its own, so the module finds any write that comes too soon. */
  #write(kind, byte) {
    this.module.write(kind, byte, 1, Math.max(this.module.nowNs, this.timeMs * 1e6));
  }
}
