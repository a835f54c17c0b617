/**
 * Any panel that the Linux kernel drives as a framebuffer.
 * @module nematic/framebuffer
 */
export { type FramebufferOptions, framebuffer } from '@nematic/linux';
