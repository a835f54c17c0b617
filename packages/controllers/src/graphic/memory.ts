/** How a chip divides its memory into units, each of which one address holds. */
export interface MemoryLayout {
  /** 32-bit words in a row. */
  readonly rowWords: number;
  /** The rows of memory. They are a ring, and on most chips a register says which is shown first. */
  readonly ramRows: number;
  readonly visibleRows: number;
  /** The units in a band that are on the glass. */
  readonly bandUnits: number;
  /** The rows that a unit spans: 8 where it is a column of a page, and 1 where it is 16 dots of a row. */
  readonly bandRows: 8 | 1;
}

/** Rows of dots, packed as in a frame. */
export type Rows = Int32Array;

/** What a chip's memory is known to hold. */
export interface Memory {
  readonly rows: Rows;
  /** For each band, true if its content is unknown, so that all of it must be written. */
  readonly unknownBands: readonly boolean[];
}

/** What it takes to show a picture from one start line. */
export interface Change {
  /** For each band, its units that must be written, in rising order. */
  readonly dirty: readonly (readonly number[])[];
  /** How many they are in all. */
  readonly count: number;
  /** The memory's bytes once they are. */
  readonly bytes: Uint8Array;
  readonly rowBytes: number;
  readonly memory: Memory;
}

const NO_UNITS: readonly number[] = [];

export const bytesOf = (rows: Rows) => new Uint8Array(rows.buffer, rows.byteOffset, rows.byteLength);

export function unknownMemory({ rowWords, ramRows, bandRows }: MemoryLayout): Memory {
  return { rows: new Int32Array(ramRows * rowWords), unknownBands: Array(ramRows / bandRows).fill(true) };
}

export function isInView(
  { bandRows, ramRows, visibleRows }: MemoryLayout,
  band: number,
  startLine: number,
): boolean {
  // The row of the glass on which the band begins, or would if the glass were tall enough.
  const top = (band * bandRows - startLine + ramRows) % ramRows;
  return top < visibleRows || top + bandRows > ramRows;
}

/** Reading a mask back as bytes puts its dots in order whatever the host's byte order. */
const mask = new Int32Array(1);
const maskBytes = bytesOf(mask);

function dirtyUnits({ rowWords, bandRows }: MemoryLayout, before: Rows, after: Rows, band: number): number[] {
  const units: number[] = [];
  const top = band * bandRows * rowWords;
  const end = top + bandRows * rowWords;
  for (let word = 0; word < rowWords; word++) {
    let differences = 0;
    for (let at = top + word; at < end; at += rowWords) differences |= before[at] ^ after[at];
    if (differences === 0) continue;
    mask[0] = differences;
    if (bandRows === 1) {
      if (maskBytes[0] | maskBytes[1]) units.push(word * 2);
      if (maskBytes[2] | maskBytes[3]) units.push(word * 2 + 1);
      continue;
    }
    for (let byte = 0; byte < 4; byte++) {
      for (let dots = maskBytes[byte] << 24, x = word * 32 + byte * 8; dots !== 0; dots <<= 1, x++)
        if (dots < 0) units.push(x);
    }
  }
  return units;
}

/** Rows that would be out of view keep what they hold. */
export function changeTo(layout: MemoryLayout, memory: Memory, picture: Rows, line: number): Change {
  const { rowWords, ramRows, visibleRows } = layout;
  const rows = memory.rows.slice();
  const beforeWrap = Math.min(visibleRows, ramRows - line) * rowWords;
  rows.set(picture.subarray(0, beforeWrap), line * rowWords);
  rows.set(picture.subarray(beforeWrap));

  const unknownBands = memory.unknownBands.slice();
  const dirty: (readonly number[])[] = [];
  let count = 0;
  for (let band = 0; band < unknownBands.length; band++) {
    let units = NO_UNITS;
    if (isInView(layout, band, line)) {
      units = unknownBands[band]
        ? [...Array(layout.bandUnits).keys()]
        : dirtyUnits(layout, memory.rows, rows, band);
      unknownBands[band] = false;
    }
    dirty.push(units);
    count += units.length;
  }
  return { dirty, count, bytes: bytesOf(rows), rowBytes: rowWords * 4, memory: { rows, unknownBands } };
}
