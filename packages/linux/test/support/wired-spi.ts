import { type PanelSpec, resolvePanel } from '@nematic/controllers';
import { findPort, type SpiPort } from '@nematic/core';
import { type EmulatedModule, emulatedModule, type ModuleOptions } from '@nematic/emulator';
import type { SpiOptions } from '@nematic/linux';
import { createSpi } from '../../src/spi/backend.ts';
import { errno } from './fake-chip.ts';
import { FakeKernel } from './fake-kernel.ts';

/** The wires from an SPI controller and GPIO lines to an emulated module. Only the clock and `idle` take time. */
export class SpiCable {
  readonly #module: EmulatedModule;
  readonly #hasDc: boolean;
  readonly #levels: Record<string, boolean> = {};

  constructor(module: EmulatedModule) {
    this.#module = module;
    this.#hasDc = findPort<SpiPort>(module.panel, 'spi')?.framing === 'dc';
    if (!this.#hasDc) module.setPins({ cs: false, sclk: true });
  }

  idle(ns: number): void {
    this.#module.setPins({}, this.#module.nowNs + ns);
  }

  set(line: string, isHigh: boolean): void {
    if (this.#levels[line] === isHigh) return;
    this.#levels[line] = isHigh;
    if (line === 'backlight') this.#module.setSettings({ backlight: Number(isHigh) });
    if (line === 'cs' && !this.#hasDc) this.#module.setPins({ cs: isHigh });
    if (line !== 'reset') return;
    try {
      this.#module.setPins({ reset: isHigh });
    } catch (error) {
      // Not every model has the pin.
      if (!/has no pin/.test(String(error))) throw error;
    }
  }

  /** A chip with D/C takes whole bytes while its select is low. The other is clocked bit by bit, in mode 3. */
  send(bytes: Iterable<number>, clockHz: number): void {
    const module = this.#module;
    const halfNs = 5e8 / clockHz;
    for (const byte of bytes) {
      if (this.#hasDc) {
        const kind = this.#levels.dc ? 'data' : 'command';
        if (!this.#levels.cs) module.write(kind, byte, 1, module.nowNs + 16 * halfNs);
        continue;
      }
      for (let bit = 7; bit >= 0; bit--) {
        module.setPins({ sclk: false, sid: ((byte >> bit) & 1) === 1 });
        module.setPins({ sclk: true }, module.nowNs + halfNs);
        this.idle(halfNs);
      }
    }
  }
}

export interface WiredSpiOptions {
  /** Laid over a wiring that suits the panel. */
  readonly spi?: SpiOptions;
  readonly module?: ModuleOptions;
  readonly bufsiz?: number;
  /** False for a controller that can make its select active high. */
  readonly isPi?: boolean;
}

/** The real `spi()` backend, with a model of spidev between it and an emulated module. Its pauses pass at once. */
export function wiredSpi(spec: PanelSpec, { bufsiz = 4096, isPi = true, ...given }: WiredSpiOptions = {}) {
  const panel = resolvePanel(spec);
  const module = emulatedModule(panel, { pedantic: true, ...given.module });
  const cable = new SpiCable(module);
  const hasDc = findPort<SpiPort>(panel, 'spi')?.framing === 'dc';
  const options = { ...(hasDc ? { dc: 24 } : { cs: 22 }), reset: 25, backlight: 12, ...given.spi };
  const kernel = new FakeKernel();
  const chip = kernel.addChip();
  chip.onDrive.push(() => {
    for (const line of ['dc', 'cs', 'reset', 'backlight']) {
      const level = typeof options[line] === 'number' ? chip.driven(options[line]) : undefined;
      if (level !== undefined) cable.set(line, level);
    }
  });

  const spidev = {
    mode: 0x0a,
    clockHz: 125_000_000,
    transfers: [] as number[][],
    send(bytes: number[]): void | Promise<void> {
      cable.send(bytes, spidev.clockHz);
    },
  };
  const select = (isActive: boolean) => {
    if (options.cs === undefined) cable.set('cs', isActive === Boolean(spidev.mode & 4));
  };
  kernel.files.set('/sys/module/spidev/parameters/bufsiz', Buffer.from(`${bufsiz}\n`));
  // The numbers are the C compiler's for linux/spi/spidev.h.
  kernel.devices.set('/dev/spidev0.0', () => ({
    ioctl(request, argument) {
      if (request === 0x40016b01) spidev.mode = argument[0] & (isPi ? ~4 : 0xff);
      else if (request === 0x80016b01) argument[0] = spidev.mode;
      else if (request === 0x40046b04) spidev.clockHz = Buffer.from(argument as Uint8Array).readUInt32LE();
      else if (request !== 0x40016b03) throw errno('ENOTTY');
    },
    async write(bytes) {
      if (bytes.length > bufsiz) throw errno('EMSGSIZE');
      spidev.transfers.push([...bytes]);
      select(true);
      try {
        await spidev.send([...bytes]);
      } finally {
        select(false);
      }
      return bytes.length;
    },
  }));

  const real = createSpi(options, kernel.load);
  const after = (ms: number, callback: () => void) => {
    // As early as a real timer can be.
    cable.idle((ms - 1) * 1e6);
    queueMicrotask(callback);
    return () => {};
  };
  const backend = {
    ...real,
    open: (context) => real.open({ ...context, clock: { ...context.clock, after } }),
  };
  return { panel, module, kernel, chip, cable, spidev, backend };
}
