import { type Batch, chipCount, type Image, type Size } from '@nematic/core';
import { type EmulatedModule, type Emulator, type Glass, glassToPixels } from '@nematic/emulator';
import type { Mirror } from '../dev/mirror.ts';

function fill(module: EmulatedModule, memories: readonly Uint8Array[]): void {
  for (const [chip, wanted] of memories.entries()) {
    const held = module.memory('ram', chip);
    for (let index = 0; index < wanted.length; index++) {
      if (held[index] !== wanted[index]) module.faults.poke('ram', index, wanted[index], 1 << chip);
    }
  }
}

function differingTiles(a: Image, b: Image, cell: Size): number[] {
  const columns = Math.ceil(a.width / cell.width);
  const tiles = new Set<number>();
  for (let at = 0; at < a.data.length; at++) {
    if (a.data[at] === b.data[at]) continue;
    tiles.add(Math.floor(at / a.width / cell.height) * columns + Math.floor((at % a.width) / cell.width));
  }
  return [...tiles];
}

/**
 * Finds the cells that were written, even with what they held already, and with no knowledge of any chip's
 * addresses. A twin of the module gets the same writes over a memory in which every byte is wrong: the bytes
 * that change are those written, and the twin's glass tells where they show.
 */
export class WrittenCells {
  readonly #real: Emulator;
  readonly #twin: Emulator;
  readonly #cell: Size;
  #batches: Batch[] = [];

  constructor(mirror: Mirror, cell: Size) {
    this.#real = mirror.emulator;
    this.#twin = mirror.twin();
    this.#cell = cell;
  }

  add(batch: Batch): void {
    this.#batches.push(batch);
  }

  /** Keeps the twin in step without finding the cells. */
  skip(): void {
    for (const batch of this.#batches.splice(0)) this.#twin.write(batch);
  }

  /** The cells written since the last call, counted row by row. */
  take(): number[] {
    if (this.#batches.length === 0) return [];
    const { module } = this.#twin;
    const right = Array.from({ length: chipCount(module.panel) }, (_, chip) =>
      this.#real.module.memory('ram', chip),
    );
    const wrong = right.map((bytes) => bytes.map((byte) => ~byte));
    fill(module, wrong);
    this.skip();
    const marked = right.map((bytes, chip) => {
      const after = module.memory('ram', chip);
      return bytes.map((byte, index) => (after[index] === wrong[chip][index] ? byte : ~byte));
    });
    fill(module, marked);
    return this.#differing(this.#real.module.glass(0), module.glass(0));
  }

  #differing(real: Glass, marked: Glass): number[] {
    if (real.cells === undefined)
      return differingTiles(glassToPixels(real), glassToPixels(marked), this.#cell);
    return real.cells.flatMap(({ code }, index) => (code === marked.cells?.[index].code ? [] : [index]));
  }
}
