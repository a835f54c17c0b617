import { groupsOf } from '@nematic/core';
import { i2c, spi } from '@nematic/linux';
import { expect, test } from 'vitest';

const bus = { write() {} };

test.each([
  ["the kernel's I2C bus", i2c(), ['i2c']],
  ['an own I2C bus', i2c({ bus }), []],
  ['an own I2C bus and a reset pin', i2c({ bus, reset: 0 }), ['gpio']],
  ["the kernel's SPI bus and a pin", spi({ dc: 24 }), ['spi', 'gpio']],
  ["the kernel's SPI bus with no select pin", spi({ cs: false }), ['spi']],
  ['an own SPI bus', spi({ bus }), []],
])('a service on %s joins only the groups of what it opens', (_, backend, groups) => {
  expect(groupsOf(backend)).toEqual(groups);
});
