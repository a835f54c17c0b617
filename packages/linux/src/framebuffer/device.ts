import type { Connection } from '@nematic/core';
import { noSuchDevice, numberedDevices, openDeviceFile } from '../system/devices.ts';
import { messageOf } from '../system/errors.ts';
import type { System } from '../system/system.ts';
import type { Stripe } from './painter.ts';
import { type Mode, readMode, setPower } from './uapi.ts';

export interface FramebufferInfo {
  readonly path: string;
  readonly mode?: Mode;
  /** Why it cannot be used, and the fix. */
  readonly problem?: string;
}

function openNode(system: System, path: string): number {
  return openDeviceFile(system, path, 'video', (cause) => {
    const advice = `Load the panel's overlay or kernel driver, and see "sudo dmesg".`;
    return new Error(`${noSuchDevice('framebuffer', path, numberedDevices(system, 'fb'))} ${advice}`, {
      cause,
    });
  });
}

function modeOf(system: System, fd: number, path: string): Mode {
  try {
    return readMode(system, fd);
  } catch (cause) {
    throw new Error(
      `${path} does not answer as a framebuffer: ${messageOf(cause)}. "nematic doctor" lists those that there are.`,
      { cause },
    );
  }
}

export function framebuffers(system: System): FramebufferInfo[] {
  return numberedDevices(system, 'fb').map((path) => {
    let fd: number | undefined;
    try {
      fd = openNode(system, path);
      return { path, mode: modeOf(system, fd, path) };
    } catch (error) {
      return { path, problem: messageOf(error) };
    } finally {
      if (fd !== undefined) system.close(fd);
    }
  });
}

/** Opens a framebuffer for as long as the connection lasts. */
export function openFramebuffer(system: System, connection: Connection, path: string) {
  connection.assertOpen();
  const fd = openNode(system, path);
  let inFlight: Promise<number> | undefined;
  connection.onClose(async () => {
    // A write that waits for a thread would otherwise reach whatever file gets this number next.
    await inFlight?.catch(() => {});
    system.close(fd);
  });

  return {
    mode: () => modeOf(system, fd, path),
    setPower(isOn: boolean): void {
      connection.assertOpen();
      setPower(system, fd, isOn);
    },
    async write({ position, bytes }: Stripe): Promise<void> {
      connection.assertOpen();
      try {
        inFlight = system.write(fd, bytes, position);
        const count = await inFlight;
        if (count !== bytes.length) throw new Error(`it took ${count} of ${bytes.length} bytes`);
      } catch (cause) {
        const problem = `Cannot write to ${path}: ${messageOf(cause)}.`;
        throw new Error(`${problem} Check that the panel's driver is still loaded.`, { cause });
      }
    },
  };
}
