import { kernelTests } from './kernel-tests.ts';

// The 32-bit Node on a 64-bit kernel, as the 32-bit Raspberry Pi OS runs on a Pi 4 or 5.
kernelTests('arm');
