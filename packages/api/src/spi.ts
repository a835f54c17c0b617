/**
 * Graphic displays on SPI.
 * @module nematic/spi
 */
export { type SpiBus, type SpiOptions, spi } from '@nematic/linux';
