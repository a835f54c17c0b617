import type { GraphicPanel } from '@nematic/core';
import { BANK_TILES, TILE_ROWS } from './instructions.ts';

/** The chip's two ways to show a picture. Only one is on the glass at a time. */
export type LayerName = 'text' | 'graphic';

/** Where a layer's window may lie. Its home, the address of its first byte, moves by whole rows. */
export interface Layer {
  readonly rows: number;
  readonly bytes: number;
  readonly lowestHome: number;
  readonly highestHome: number;
  /** The other layer's window never covers the one that starts here. */
  readonly safeHome: number;
}

/** Tiles lie at the bottom of the RAM, then the text window, and the graphic window at the top. */
export interface MemoryMap extends Record<LayerName, Layer> {
  /** Dots a byte. */
  readonly dots: number;
  /** Bytes a row, in both layers. */
  readonly columns: number;
  /** 0 if the text layer is not used. */
  readonly tileCount: number;
  /** The RAM in use. */
  readonly bytes: number;
}

/** More RAM would add little, and it takes time to clear. */
const ENOUGH_SPARE_BYTES = 4096;

export function memoryMapOf(panel: GraphicPanel, usesTiles: boolean, movesHomes: boolean): MemoryMap {
  const columns = Math.ceil(panel.width / panel.tile.width);
  const textRows = Math.ceil(panel.height / TILE_ROWS);
  const graphicBytes = columns * panel.height;
  const tilesThatFit = Math.floor((panel.ramBytes - graphicBytes - columns * textRows) / TILE_ROWS);
  const tileCount = usesTiles ? Math.max(0, Math.min(BANK_TILES, tilesThatFit)) : 0;
  const textBytes = tileCount > 0 ? columns * textRows : 0;

  const textHome = tileCount * TILE_ROWS;
  const lowestGraphicHome = textHome + textBytes;
  const freeBytes = Math.min(ENOUGH_SPARE_BYTES, panel.ramBytes - lowestGraphicHome - graphicBytes);
  // Either window may move through the spare rows between them.
  const spareBytes = movesHomes ? freeBytes - (freeBytes % columns) : 0;
  const layer = (rows: number, bytes: number, lowestHome: number, safeHome: number) => ({
    rows,
    bytes,
    lowestHome,
    highestHome: lowestHome + spareBytes,
    safeHome,
  });
  return {
    dots: panel.tile.width,
    columns,
    tileCount,
    bytes: lowestGraphicHome + spareBytes + graphicBytes,
    text: layer(textRows, textBytes, textHome, textHome),
    graphic: layer(panel.height, graphicBytes, lowestGraphicHome, lowestGraphicHome + spareBytes),
  };
}
