export { drawnLetter, letterOfPattern } from './drawn-letters.ts';
export { loadRom, type Rom } from './rom.ts';
