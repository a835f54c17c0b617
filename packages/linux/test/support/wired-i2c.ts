import { type PanelSpec, resolvePanel } from '@nematic/controllers';
import { emulatedI2cBus, emulatedModule, type I2cBusOptions, type ModuleOptions } from '@nematic/emulator';
import type { I2cOptions } from '@nematic/linux';
import { createI2c } from '../../src/i2c/backend.ts';
import { FakeKernel } from './fake-kernel.ts';

export interface WiredI2cOptions {
  readonly i2c?: I2cOptions;
  /** The emulated backpack. Its clock is that of `i2c` by default. */
  readonly hardware?: I2cBusOptions;
  readonly module?: ModuleOptions;
}

/** The real `i2c()` backend, with a model of the kernel between it and an emulated bus. */
export function wiredI2c(
  spec: PanelSpec,
  { i2c = {}, hardware, module: moduleOptions }: WiredI2cOptions = {},
) {
  const panel = resolvePanel(spec);
  const module = emulatedModule(panel, { pedantic: true, ...moduleOptions });
  const bus = emulatedI2cBus(module, { clockHz: i2c.clockHz, ...hardware });
  const kernel = new FakeKernel();
  /** Every write that reached the adapter, answered or not. */
  const transfers: { address: number; bytes: number[] }[] = [];
  kernel.addBus(1, {
    write(address, bytes) {
      transfers.push({ address, bytes: [...bytes] });
      bus.write(address, bytes);
    },
    read: bus.read,
  });
  return { panel, module, kernel, bus, transfers, backend: createI2c(i2c, kernel.load) };
}
