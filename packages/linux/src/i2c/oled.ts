import type { BusWrite, I2cPort } from '@nematic/core';
import { pause } from '../system/pause.ts';
import type { Protocol } from './protocol.ts';

const COMMANDS = 0x00;
const DATA = 0x40;
/** The address, the control byte, and about two clocks for the start and the stop. */
const TRANSACTION_BYTES = 2 + 2 / 9;

interface Run {
  readonly control: number;
  readonly bytes: number[];
  busyUs: number;
}

function runsOf(writes: readonly BusWrite[]): Run[] {
  const runs: Run[] = [];
  for (const { kind, byte, busyUs } of writes) {
    if (kind === 'read') throw new Error('An I2C module cannot be read.');
    const control = kind === 'data' ? DATA : COMMANDS;
    let run = runs.at(-1);
    if (run?.control !== control || run.busyUs > 0) {
      run = { control, bytes: [], busyUs: 0 };
      runs.push(run);
    }
    if (kind !== 'wait' && kind !== 'reset') run.bytes.push(byte);
    run.busyUs = busyUs;
  }
  return runs;
}

/** A module that speaks I2C itself: a transaction for each run of commands or of data. */
export function oledProtocol(port: I2cPort, waitScale: number): Protocol {
  return {
    addresses: port.addresses,
    probe: COMMANDS,
    traits(byteUs) {
      const switchUs = TRANSACTION_BYTES * byteUs;
      return { costs: { commandUs: byteUs, dataUs: byteUs, switchUs, transactionUs: switchUs } };
    },
    connect(device, _byteUs, { clock }, connection) {
      return async ({ writes }) => {
        for (const { control, bytes, busyUs } of runsOf(writes)) {
          await device.stream([control], bytes);
          if (busyUs > 0) await pause(clock, connection, (busyUs * waitScale) / 1000);
        }
      };
    },
  };
}
