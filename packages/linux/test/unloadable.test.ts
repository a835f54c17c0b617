import os from 'node:os';
import { expect, it, vi } from 'vitest';
import { loadLinux } from '../src/system/linux-system.ts';

vi.mock('koffi', () => {
  throw new Error("version `GLIBC_2.34' not found");
});

it('names the system that 32-bit ARM needs when koffi will not load', async ({ onTestFinished }) => {
  const platform = vi.spyOn(process, 'platform', 'get').mockReturnValue('linux');
  onTestFinished(() => platform.mockRestore());
  await expect(loadLinux()).rejects.toThrow(/Cannot load koffi.*Raspberry Pi OS 12 \(Bookworm\) or later/s);
});

it('does not try koffi on ARMv6, and names what works there', async ({ onTestFinished }) => {
  onTestFinished(() => void vi.restoreAllMocks());
  vi.spyOn(process, 'platform', 'get').mockReturnValue('linux');
  vi.spyOn(os, 'machine').mockReturnValue('armv6l');
  await expect(loadLinux()).rejects.toThrow(/^GPIO.*no binary for ARMv6.*serial\(\).*a bus object/);
});
