import type { EmulatedModule } from '../module.ts';
import type { I2cDevice } from './device.ts';

const ONE_BYTE_ONLY = 0x80;
const DATA = 0x40;
/** SSD1306, SH1106 and ST7032 datasheets: a clock period of 2.5 µs at least. */
const FASTEST_HZ = 400_000;

/** The I2C side of a controller that speaks it itself, where a control byte says what the next bytes are. */
export function directDevice(module: EmulatedModule, clockHz: number): I2cDevice {
  let control = 0;
  let awaitsControl = true;
  return {
    start(isRead) {
      awaitsControl = true;
      if (isRead && module.panel.kind === 'character')
        module.report('mode', 'This chip cannot be read over I2C, and a read can hang it.');
      if (clockHz > FASTEST_HZ)
        module.report('cycle', `The I2C clock is ${clockHz} Hz. The chip takes ${FASTEST_HZ} at most.`);
    },
    write(byte, atNs) {
      if (awaitsControl) {
        if (byte & ~(ONE_BYTE_ONLY | DATA))
          module.report('framing', 'A control byte must have its low six bits clear.');
        control = byte;
      } else module.write(control & DATA ? 'data' : 'command', byte, 1, atNs);
      awaitsControl = !awaitsControl && (control & ONE_BYTE_ONLY) !== 0;
    },
    read: (atNs) => module.read(control & DATA ? 'data' : 'status', 1, atNs),
    powerOn() {},
  };
}
