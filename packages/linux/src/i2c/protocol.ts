import type { Backend, BackendContext, BusTraits, Connection, I2cPort } from '@nematic/core';
import type { Device } from './device.ts';

/** How one kind of display is spoken to. `byteUs` is the time of a byte on the wire. */
export interface Protocol {
  /** Where to look when no address is given. */
  readonly addresses: readonly number[];
  readonly backlights?: I2cPort['backlights'];
  /** A byte that, sent alone, does the display no harm. */
  readonly probe: number;
  traits(byteUs: number): BusTraits;
  connect(device: Device, byteUs: number, context: BackendContext, connection: Connection): Backend['write'];
}
