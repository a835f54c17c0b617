import type { BackendContext, Connection } from '@nematic/core';
import { claimLines } from '../gpio/claim.ts';
import type { ChipOptions, Pin } from '../gpio/pins.ts';
import { Flag, Lines } from '../gpio/uapi.ts';
import { pause } from '../system/pause.ts';
import type { System } from '../system/system.ts';

/** The SSD1306's datasheet asks for 3 µs, but u8g2 gives its modules this long, in reset and again after it. */
const RESET_MS = 100;

/** Pulses a module's reset input, and holds it high for as long as the connection lasts. */
export async function pulseReset(
  system: System,
  { clock, warn }: BackendContext,
  connection: Connection,
  options: ChipOptions,
  pin: Pin,
): Promise<void> {
  const { fd } = claimLines(
    system,
    connection,
    options,
    [{ role: 'reset', pin }],
    { flags: Flag.output },
    warn,
  );
  await pause(clock, connection, RESET_MS);
  new Lines(system, fd).set(1, 1);
  await pause(clock, connection, RESET_MS);
}
