// Runs in the guest, against the installed package. It judges nothing: it saves what it saw for the host.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { Bitmap, render } from 'nematic';
import { framebuffer } from 'nematic/framebuffer';
import { spi } from 'nematic/spi';
import { createElement as h } from 'react';
import * as board from './board.mjs';
import { rings } from './scenes.mjs';
import { DEPTHS, SPI_DISPLAYS } from './spi-framebuffer-scenes.mjs';

const WIRE = '/sys/module/spi_wire/parameters';
const SCREEN = '/sys/class/graphics/fb0';
const OLED = { controller: 'ssd1306' };
const read = (path) => fs.readFileSync(path, 'utf8').trim();
const picture = (src = rings(128, 64)) => h(Bitmap, { src });

function heldNodes() {
  const links = fs.readdirSync('/proc/self/fd').map((fd) => `/proc/self/fd/${fd}`);
  const paths = links.filter(fs.existsSync).map((link) => fs.readlinkSync(link));
  return paths.filter((path) => /gpio|spidev|\/fb\d/.test(path));
}

async function record(name, act) {
  const [errors, apps] = [[], []];
  const start = (panel, backend, element = picture()) => {
    const onError = (error) => errors.push(error.message);
    apps.push(
      render(element, {
        panel,
        backend,
        timeoutMs: 300_000,
        onError,
        onWarning: (text) => errors.push(text),
      }),
    );
    return apps.at(-1);
  };
  board.clearTrace();
  const found = await act(start, errors).catch((error) => ({ crash: error.stack }));
  for (const app of apps) await app.unmount();
  const result = { ...found, errors, base: board.headerBase(), held: heldNodes(), trace: board.readTrace() };
  fs.writeFileSync(`results/${name}.json`, JSON.stringify(result));
}

/** Starts an app that cannot open, and stops it at its first error. */
async function refused(start, errors, backend) {
  const count = errors.length;
  const app = start(OLED, backend);
  await board.until(() => errors.length > count);
  await app.unmount();
}

board.setUpBoard();
const images = read('images');
execFileSync('/sbin/insmod', [`${images}/modules/spi-wire.ko`]);
execFileSync('/sbin/modprobe', ['-d', `${images}/kernel`, 'vfb', 'vfb_enable=1', 'videomemorysize=2097152']);
// As the manual says, so that the console draws no cursor.
for (const name of fs.readdirSync('/sys/class/vtconsole')) {
  const folder = `/sys/class/vtconsole/${name}`;
  if (read(`${folder}/name`).includes('frame buffer')) fs.writeFileSync(`${folder}/bind`, '0');
}

for (const { name, controller, wiring } of SPI_DISPLAYS) {
  await record(name, (start) => start({ controller }, spi(wiring)).flush());
}

await record('held', async (start) => {
  fs.writeFileSync(`${WIRE}/hold`, '1');
  const app = start(OLED, spi({ dc: 24 }));
  // A write on the event loop would never let this run.
  await board.until(() => read(`${WIRE}/hold`) === '2');
  fs.writeFileSync(`${WIRE}/hold`, '0');
  await app.flush();
});

await record('failed', async (start, errors) => {
  fs.writeFileSync(`${WIRE}/error`, '5');
  const app = start(OLED, spi({ dc: 24 }));
  await board.until(() => errors.length > 0);
  fs.writeFileSync(`${WIRE}/error`, '0');
  await app.flush();
});

await record('faults', async (start, errors) => {
  const missing = [spi({ bus: 1, dc: 24 }), spi({ bus: '/dev/null', dc: 24 })];
  for (const backend of [...missing, framebuffer({ device: 1 }), framebuffer({ device: '/dev/null' })])
    await refused(start, errors, backend);
  process.seteuid(65534);
  try {
    for (const backend of [spi({ dc: 24 }), framebuffer()]) await refused(start, errors, backend);
  } finally {
    process.seteuid(0);
  }
  await start(OLED, spi({ dc: 24 })).flush();
  await refused(start, errors, spi({ dc: 24 }));
  const command = ['node_modules/nematic/dist/cli.js', 'doctor'];
  return { doctor: execFileSync(process.execPath, command, { encoding: 'utf8' }) };
});

// Rows longer than the screen's, whose length is no multiple of a word at one bit a pixel.
fs.writeFileSync(`${SCREEN}/virtual_size`, '648,480');
for (const { depth } of DEPTHS) {
  await record(`${depth} bits`, async (start) => {
    fs.writeFileSync(`${SCREEN}/bits_per_pixel`, String(depth));
    const stride = Number(read(`${SCREEN}/stride`));
    const dump = () => fs.readFileSync('/dev/fb0').subarray(0, stride * 480);
    const app = start(
      { controller: 'none', width: 128, height: 64 },
      framebuffer({ foreground: [255, 128, 0] }),
    );
    await app.flush();
    fs.writeFileSync(`results/${depth}.raw`, dump());

    const scribble = Buffer.alloc(stride, 0x5a);
    fs.writeFileSync('/dev/fb0', Buffer.alloc(stride * 480, 0x5a), { flag: 'r+' });
    const changed = rings(128, 64);
    changed.data[10 * 128] ^= 1;
    app.rerender(picture(changed));
    await app.flush();
    const after = dump();
    const isWritten = (row) => !scribble.equals(after.subarray(row * stride, (row + 1) * stride));
    return { stride, written: [...Array(480).keys()].filter(isWritten) };
  });
}
