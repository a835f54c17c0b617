/**
 * Keys from Linux input devices: USB keyboards and keypads, infrared remotes, and overlays for buttons and encoders.
 * @module nematic/evdev
 */
export { type EvdevOptions, evdev } from '@nematic/linux';
