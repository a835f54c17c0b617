import type { Batch, Clock, Connection, I2cPort } from '@nematic/core';
import { pause } from '../system/pause.ts';
import { Device, type OpenBus } from './device.ts';

type BacklightChip = NonNullable<I2cPort['backlights']>[number];

/** Seeed's library waits 200 µs, and a timer may fire a millisecond early. */
const RESET_MS = 2;
/** A register and its value. */
const WRITE_BYTES = 2;

/** Drives whichever of the chips answers. With none, the display works as one that has no backlight. */
export function rgbBacklight(
  chips: readonly BacklightChip[],
  bus: OpenBus,
  connection: Connection,
  clock: Clock,
): (batch: Batch) => Promise<void> {
  let found: { chip: BacklightChip; device: Device } | undefined;
  let shown: readonly number[] = [];

  async function find(): Promise<typeof found> {
    for (const chip of chips) {
      connection.assertOpen();
      try {
        // A register's address alone changes nothing.
        await bus.write(chip.address, Uint8Array.of(0));
      } catch (error) {
        if (bus.isNoAnswer(error)) continue;
        throw bus.explain(error, [chip.address]);
      }
      const device = new Device(bus, chip.address, connection, WRITE_BYTES);
      if (chip.reset) await device.send([chip.reset]).then(() => pause(clock, connection, RESET_MS));
      return { chip, device };
    }
    return undefined;
  }

  return async ({ settings: { backlight, color = [255, 255, 255] }, resync }) => {
    if (resync) found ??= await find();
    if (found === undefined) return;
    const { setup, red, green, blue } = found.chip;
    const levels = color.map((channel) => Math.round(channel * backlight));
    const changes = [red, green, blue].flatMap((register, index) =>
      resync || levels[index] !== shown[index] ? [[register, levels[index]]] : [],
    );
    if (changes.length > 0) await found.device.send(resync ? [...setup, ...changes] : changes);
    shown = levels;
  };
}
