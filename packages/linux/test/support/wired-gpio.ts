import { type PanelSpec, resolvePanel } from '@nematic/controllers';
import { emulatedModule, type ModuleOptions } from '@nematic/emulator';
import type { GpioOptions } from '@nematic/linux';
import { createGpio } from '../../src/gpio/backend.ts';
import { Cable, wiringFor } from './cable.ts';
import { FakeKernel } from './fake-kernel.ts';

export interface WiredOptions {
  /** 8 by default. */
  readonly dataLines?: 1 | 4 | 8;
  /** Changes to the wiring of `wiringFor`, such as `{ poll: true }`. Pins must be offsets. */
  readonly gpio?: Partial<GpioOptions>;
  readonly module?: ModuleOptions;
}

/** The real `gpio()` backend, with a model of the kernel between it and an emulated module's pins. */
export function wiredGpio(spec: PanelSpec, { dataLines, gpio, module: moduleOptions }: WiredOptions = {}) {
  const panel = resolvePanel(spec);
  const options = { ...wiringFor(panel, dataLines), ...gpio } as GpioOptions;
  const module = emulatedModule(panel, { pedantic: true, ...moduleOptions });
  const kernel = new FakeKernel();
  const chip = kernel.addChip();
  const cable = new Cable(module, options);
  chip.onDrive.push(() => cable.carry((offset) => chip.driven(offset), kernel.nowNs()));
  chip.outside.push((offset) => cable.sense(offset, kernel.nowNs()));
  return { panel, module, kernel, chip, backend: createGpio(options, kernel.load) };
}
