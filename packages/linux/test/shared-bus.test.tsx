import { setImmediate } from 'node:timers/promises';
import { Connection, VirtualClock } from '@nematic/core';
import { render, Text } from 'nematic';
import { emulatedI2cBus, emulatedModule } from 'nematic/emulator';
import { i2c } from 'nematic/i2c';
import { expect, test } from 'vitest';
import { inTurnOn } from '../src/system/shared-bus.ts';

test('displays behind a multiplexer on one bus object each get their own picture', async () => {
  const channels = ['8x1', '8x1', '8x1'].map((panel) =>
    emulatedI2cBus(emulatedModule(panel, { checkTiming: false })),
  );
  let selected;
  const bus = {
    async write(address, bytes) {
      selected = channels[address - 0x10];
      await setImmediate();
      selected.write(0x27, bytes);
    },
  };
  const apps = channels.map((_, channel) =>
    render(<Text>Zone {channel}</Text>, { panel: '8x1', backend: i2c({ bus, address: 0x10 + channel }) }),
  );
  await Promise.all(apps.map((app) => app.unmount()));
  expect(channels.flatMap(({ module }) => module.lines())).toEqual(['Zone 0  ', 'Zone 1  ', 'Zone 2  ']);
});

test('a call that hangs holds the bus until a second after its connection has ended, and what it had queued is dropped', async () => {
  const [bus, calls, clock] = [{}, [], new VirtualClock()];
  const [stuck, other] = [new Connection(), new Connection()];
  void inTurnOn(bus, () => new Promise(() => {}), { connection: stuck, clock });
  const dropped = inTurnOn(bus, () => calls.push('dropped'), { connection: stuck, clock }).catch(String);
  const next = inTurnOn(bus, () => calls.push('next'), { connection: other, clock });
  await setImmediate();
  await stuck.close();
  await clock.advance(999);
  await setImmediate();
  expect(calls).toEqual([]);
  await clock.advance(1);
  await next;
  expect([calls, await dropped]).toEqual([['next'], 'Error: The device was closed.']);
});
