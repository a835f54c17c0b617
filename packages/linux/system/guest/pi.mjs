// Runs on QEMU's Raspberry Pi 3, against the installed package. It judges nothing: it saves what it saw for the host.
import fs from 'node:fs';
import { buttons, gpio } from 'nematic/gpio';
import * as board from './board.mjs';
import { draw, record, text } from './record.mjs';
import { nameOf, PI_DISPLAYS, PLAIN_WIRING } from './scenes.mjs';

/** What each pin is switched to, as the pin driver reads it from the chip's registers. */
function functionsOf(...offsets) {
  const folder = '/sys/kernel/debug/pinctrl';
  const chip = fs.readdirSync(folder).find((name) => name.startsWith('3f200000.gpio'));
  const pins = fs.readFileSync(`${folder}/${chip}/pins`, 'utf8');
  return offsets.map((offset) => new RegExp(`^pin ${offset} .* function (\\w+)`, 'm').exec(pins)[1]);
}

board.traceLines(1024);
// On Raspberry Pi OS, udev makes this link to the header's UART.
fs.symlinkSync('ttyAMA0', '/dev/serial0');

for (const display of PI_DISPLAYS) {
  await record(nameOf(display), (start) => draw(start, display, gpio(display.wiring)));
}

await record('by-name', async (start) => {
  const backend = gpio({ ...PLAIN_WIRING, rs: 'GPIO25', e: 'GPIO24' });
  await start(text('By name'), { backend, inputs: [buttons({ enter: 5 })] }).flush();
  await board.until(() => board.heldDevices().length === 2);
  return { functions: functionsOf(25, 24, 5) };
});

await record('held', async (start, errors) => {
  await start(text('First'), { backend: gpio(PLAIN_WIRING) }).flush();
  start(text('Second'), { backend: gpio({ rs: 5, e: 24, data: [6, 12, 13, 16] }) });
  await board.until(() => errors.length > 0);
});

for (const [bus, rs] of [
  ['i2c', 2],
  ['uart', 15],
]) {
  await record(bus, async (start) => {
    const before = functionsOf(rs);
    const app = start(text('Taken'), { backend: gpio({ ...PLAIN_WIRING, rs }) });
    await app.flush();
    const during = functionsOf(rs);
    await app.unmount();
    return { functions: [...before, ...during, ...functionsOf(rs)] };
  });
}
