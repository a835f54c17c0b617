import { basename } from 'node:path';
import type { Connection, SpiPort } from '@nematic/core';
import { noSuchDevice, openDeviceFile, withOpenProblem } from '../system/devices.ts';
import { codeOf, messageOf } from '../system/errors.ts';
import type { System } from '../system/system.ts';

// From linux/spi/spidev.h. They are the same on 32 and 64 bits.
const WRITE_MODE = 0x40016b01;
const READ_MODE = 0x80016b01;
const WRITE_BITS_A_WORD = 0x40016b03;
const WRITE_SPEED = 0x40046b04;
const SELECT_HIGH = 0x04;

/** spidev's own default. It refuses a longer write whole. */
export const USUAL_BUFSIZ = 4096;

export interface SpiDeviceInfo {
  readonly path: string;
  /** The longest write. */
  readonly bufsiz: number;
  /** Why the node cannot be used, and the fix. */
  readonly problem?: string;
}

export interface Spidev {
  readonly path: string;
  readonly bufsiz: number;
  /** False where the kernel keeps the select active low, whatever it is asked. */
  readonly isSelectHigh: boolean;
  /** One message, with the select active throughout. */
  write(bytes: Uint8Array): Promise<void>;
}

const bufsizOf = (system: System) =>
  Number(system.readFile('/sys/module/spidev/parameters/bufsiz')?.toString()) || USUAL_BUFSIZ;

const nodesOf = (system: System) =>
  system
    .list('/dev')
    .filter((name) => /^spidev\d+\.\d+$/.test(name))
    .sort((a, b) => a.localeCompare(b, 'en', { numeric: true }))
    .map((name) => `/dev/${name}`);

export function spiDevices(system: System): SpiDeviceInfo[] {
  return nodesOf(system).map((path) => withOpenProblem(system, 'spi', { path, bufsiz: bufsizOf(system) }));
}

function openNode(system: System, path: string): number {
  return openDeviceFile(system, path, 'spi', (cause) => {
    const isKnown = system.list('/sys/bus/spi/devices').includes(basename(path).replace('spidev', 'spi'));
    const advice = isKnown
      ? 'The kernel has a device on that select, but spidev is not its driver. Remove its overlay, or use framebuffer() if the overlay drives this display. Otherwise run "sudo modprobe spidev".'
      : 'On a Raspberry Pi, run "sudo raspi-config nonint do_spi 0". Elsewhere, give the select a spidev node in the device tree.';
    return new Error(`${noSuchDevice('SPI device', path, nodesOf(system))} ${advice}`, { cause });
  });
}

/** The mode outlasts a program and the speed does not, so both are set. Gives whether the select is active high. */
function configure(system: System, fd: number, mode: number, clockHz: number): boolean {
  try {
    system.ioctl(fd, WRITE_MODE, Uint8Array.of(mode));
  } catch (error) {
    if (codeOf(error) !== 'EINVAL' || !(mode & SELECT_HIGH)) throw error;
    return configure(system, fd, mode & ~SELECT_HIGH, clockHz);
  }
  system.ioctl(fd, WRITE_BITS_A_WORD, Uint8Array.of(8));
  system.ioctl(fd, WRITE_SPEED, new Uint8Array(Uint32Array.of(clockHz).buffer));
  const taken = new Uint8Array(1);
  system.ioctl(fd, READ_MODE, taken);
  return (taken[0] & SELECT_HIGH) !== 0;
}

/** The caller must let a write end before the connection closes the file. */
export function openSpidev(
  system: System,
  connection: Connection,
  path: string,
  { mode, clockHz, selectActive }: Pick<SpiPort, 'mode' | 'clockHz' | 'selectActive'>,
): Spidev {
  connection.assertOpen();
  const fd = openNode(system, path);
  connection.onClose(() => system.close(fd));

  async function write(bytes: Uint8Array): Promise<void> {
    try {
      const count = await system.write(fd, bytes);
      if (count !== bytes.length) throw new Error(`only ${count} of ${bytes.length} bytes were sent`);
    } catch (cause) {
      const advice =
        codeOf(cause) === 'EMSGSIZE'
          ? 'Try maxTransferBytes: 32.'
          : 'Check that the SPI controller is still there, and see "sudo dmesg".';
      throw new Error(`The transfer on ${path} failed: ${messageOf(cause)}. ${advice}`, { cause });
    }
  }

  try {
    const isSelectHigh = configure(system, fd, mode | (selectActive === 'high' ? SELECT_HIGH : 0), clockHz);
    return { path, bufsiz: bufsizOf(system), isSelectHigh, write };
  } catch (cause) {
    const problem =
      codeOf(cause) === 'ENOTTY'
        ? `${path} is not an SPI device. Give bus a number, or a path such as /dev/spidev0.0.`
        : `${path} refused SPI mode ${mode} at ${clockHz} Hz: ${messageOf(cause)}. Try another bus or clockHz. A Raspberry Pi's bus 1 has no mode 3.`;
    throw new Error(problem, { cause });
  }
}
