import type { EmulatedModule, MemoryName } from '@nematic/emulator';
import type { FaultKind } from './protocol.ts';

/** One byte in so many is spoiled. */
const NOISE_STRIDE = 5;

function scramble(module: EmulatedModule, memory: MemoryName): void {
  const bytes = module.memory(memory);
  const below = (limit: number) => Math.floor(Math.random() * limit);
  for (let start = 0; start + NOISE_STRIDE <= bytes.length; start += NOISE_STRIDE) {
    const index = start + below(NOISE_STRIDE);
    module.faults.poke(memory, index, bytes[index] ^ (1 + below(0xff)));
  }
}

/** Damages a module's state without its driver's knowledge. */
export function applyFault(module: EmulatedModule, kind: FaultKind): void {
  if (kind === 'power') {
    module.faults.powerCycle();
  } else if (kind === 'noise') {
    scramble(module, 'ram');
    if (module.panel.kind === 'character') scramble(module, 'cgram');
  } else {
    throw new Error('The fault is of no known kind. Use noise or power.');
  }
}
