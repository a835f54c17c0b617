// Leaves without unmounting: by running out of work, or by process.exit in the middle of a repaint.
import { Bitmap, render } from 'nematic';
import { gpio } from 'nematic/gpio';
import { createElement as h } from 'react';
import { GPIO_DISPLAYS, rings } from './scenes.mjs';

const { panel, wiring } = GPIO_DISPLAYS[4];
const backend = gpio(wiring);
const app = render(null, { panel, backend, timeoutMs: 600_000 });
await app.flush();

if (process.argv[2] === 'mid-write') {
  const { write } = backend;
  backend.write = (batch) => {
    setTimeout(process.exit, 50, 7);
    return write(batch);
  };
  app.rerender(h(Bitmap, { src: rings(240, 128) }));
}
