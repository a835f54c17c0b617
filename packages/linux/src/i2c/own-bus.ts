import { FatalError } from '@nematic/core';
import { messageOf } from '../system/errors.ts';
import { type Caller, inTurnOn } from '../system/shared-bus.ts';
import { listAddresses, type OpenBus } from './device.ts';
import type { I2cBus } from './options.ts';

/** Adapts the user's bus object, whose errors may be of any kind. */
export function ownBus(bus: I2cBus, caller: Caller): OpenBus {
  const read = bus.read?.bind(bus);
  return {
    write: (address, bytes) => inTurnOn(bus, () => bus.write(address, bytes), caller),
    read: read && ((address, length) => inTurnOn(bus, () => read(address, length), caller)),
    isNoAnswer: (error) => !(error instanceof FatalError),
    explain(cause, addresses) {
      if (cause instanceof FatalError) return cause;
      const where = listAddresses(addresses);
      const message = `The I2C transfer to ${where} failed: ${messageOf(cause)}. Check the display's power, SDA, SCL and address.`;
      return new Error(message, { cause });
    },
  };
}
