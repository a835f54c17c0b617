// The spare RAM holds a few more text windows, the pages. A screen that comes back is shown by setting the home.
import type { Grid } from './grid.ts';
import type { MemoryMap } from './memory-map.ts';

/** A change of this share of the cells counts as another screen. */
const ANOTHER_SCREEN = 1 / 10;

/** To keep the old screen, the new one may take this many times the writes that it would in place. */
const PRICE_OF_KEEPING = 1.5;

export function pageHomes({ text: { lowestHome, highestHome, bytes } }: MemoryMap): number[] {
  const count = bytes === 0 ? 0 : 1 + Math.floor((highestHome - lowestHome) / bytes);
  return Array.from({ length: count }, (_, page) => lowestHome + page * bytes);
}

/** The pages in the order of their last use, once this home is shown. */
export function afterShowing(pages: readonly number[], home: number): readonly number[] {
  return pages.includes(home) ? [...pages.filter((page) => page !== home), home] : pages;
}

/** The home for new codes: the page that is most like them, or else one to overwrite, oldest first. */
export function choosePage(
  map: MemoryMap,
  ram: Int16Array,
  home: number,
  pages: readonly number[],
  codes: Grid,
): number {
  const { columns, text } = map;
  const { bytes, stride } = codes;
  function countWrites(page: number, limit: number): number {
    let count = 0;
    for (let from = 0, at = page; from < bytes.length && count < limit; from += stride, at += columns) {
      for (let column = 0; column < columns; column++) if (ram[at + column] !== bytes[from + column]) count++;
    }
    return count;
  }

  const inPlace = countWrites(home, Infinity);
  if (inPlace < text.bytes * ANOTHER_SCREEN) return home;
  const limit = inPlace * PRICE_OF_KEEPING;
  const counts = pages.map((page) => (page === home ? limit : countWrites(page, limit)));
  const least = Math.min(...counts);
  return pages[least < inPlace ? counts.indexOf(least) : counts.findIndex((count) => count < limit)] ?? home;
}
