import {
  listFramebuffers,
  listGpioChips,
  listI2cBuses,
  listInputDevices,
  listSpiDevices,
} from '@nematic/linux';
import { listSerialPorts } from '@nematic/serial';
import { printable, styled, wrapped } from '../output.ts';

export interface Finding {
  readonly path: string;
  readonly details: readonly (string | false | undefined)[];
  /** Why it cannot be used, and the fix. */
  readonly problem?: string;
}

export interface Section {
  readonly title: string;
  /** What to do if there is none. */
  readonly ifNone: string;
  find(): Promise<Finding[]>;
}

export const SECTIONS: readonly Section[] = [
  {
    title: 'GPIO chips',
    ifNone: 'There is no /dev/gpiochip*. In a container, pass the device in.',
    find: async () =>
      (await listGpioChips()).map(({ path, label, lines, isHeader, problem }) => ({
        path,
        details: [label, lines > 0 && `${lines} lines`, isHeader && 'the pin header'],
        problem,
      })),
  },
  {
    title: 'I2C buses',
    ifNone:
      'On a Raspberry Pi, run "sudo raspi-config nonint do_i2c 0". Elsewhere, try "sudo modprobe i2c-dev".',
    find: async () =>
      (await listI2cBuses()).map(({ path, name, clockHz, problem }) => ({
        path,
        details: [name, clockHz !== undefined && `${clockHz / 1000} kHz`],
        problem,
      })),
  },
  {
    title: 'SPI devices',
    ifNone:
      'On a Raspberry Pi, run "sudo raspi-config nonint do_spi 0". Elsewhere, add a spidev node to the device tree.',
    find: async () =>
      (await listSpiDevices()).map(({ path, bufsiz, problem }) => ({
        path,
        details: [`${bufsiz} bytes a write`],
        problem,
      })),
  },
  {
    title: 'Framebuffers',
    ifNone: 'They are needed only by framebuffer(), for a panel with an overlay or a kernel driver.',
    find: async () =>
      (await listFramebuffers()).map(({ path, mode, problem }) => ({
        path,
        details: mode
          ? [
              mode.name,
              `${mode.width}x${mode.height}`,
              `${mode.depth} bit${mode.depth > 1 ? 's' : ''} a pixel`,
            ]
          : [],
        problem,
      })),
  },
  {
    title: 'Serial ports',
    ifNone: 'Plug the device in, with a cable that carries data.',
    find: async () =>
      (await listSerialPorts()).map(({ path, stablePath, maker, problem }) => ({
        path,
        details: [maker, stablePath],
        problem,
      })),
  },
  {
    title: 'Input devices',
    ifNone: 'They are needed only by evdev(), for a USB keypad, a remote or an overlay.',
    find: async () =>
      (await listInputDevices()).map(({ path, name, problem }) => ({ path, details: [name], problem })),
  },
];

function findingLines({ path, details, problem }: Finding): string[] {
  const line = printable(`${path}  ${details.filter(Boolean).join(', ')}`.trimEnd());
  if (problem === undefined) return [`  ${styled('green', '✓')} ${line}`];
  return [`  ${styled('red', '✗')} ${line}`, ...wrapped(printable(problem), '    ')];
}

/** A kind of device that cannot be listed, as GPIO on a Mac, does not hold up the others. */
export async function sectionLines({ title, ifNone, find }: Section): Promise<string[]> {
  const lines = await find().then(
    (found) => (found.length > 0 ? found.flatMap(findingLines) : wrapped(`None. ${ifNone}`, '  ')),
    (error: Error) => wrapped(error.message, '  '),
  );
  return [styled('bold', title), ...lines];
}
