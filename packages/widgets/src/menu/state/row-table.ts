import type { Row, RowRun, RowSource } from './row.ts';

export interface RowId {
  readonly source: RowSource;
  readonly offset: number;
  readonly key: unknown;
}

interface Span {
  readonly source: RowSource;
  /** As it was when the table was made, so that an old table still knows its keys. */
  readonly run: RowRun;
  readonly start: number;
  offsets?: Map<unknown, number>;
}

/** The order of a level's rows at one moment. Its size is that of the items, however long their lists are. */
export class RowTable {
  readonly count: number = 0;
  readonly #spans: Span[] = [];
  readonly #bySource = new Map<RowSource, Span>();

  constructor(sources: readonly RowSource[]) {
    for (const source of sources) {
      const span = { source, run: source.current, start: this.count };
      if (span.run.count === 0) continue;
      this.#spans.push(span);
      this.#bySource.set(source, span);
      this.count += span.run.count;
    }
  }

  rowAt(index: number): Row {
    const { source, run, start } = this.#spanAt(index);
    return (source.current.count === run.count ? source.current : run).rowAt(index - start);
  }

  idAt(index: number): RowId {
    const { source, run, start } = this.#spanAt(index);
    return { source, offset: index - start, key: run.keyAt(index - start) };
  }

  /** Undefined if the row is not in this table. */
  indexOf({ source, offset, key }: RowId): number | undefined {
    const span = this.#bySource.get(source);
    if (span === undefined) return undefined;
    const { run, start } = span;
    if (offset < run.count && Object.is(run.keyAt(offset), key)) return start + offset;
    span.offsets ??= new Map(Array.from({ length: run.count }, (_, at) => [run.keyAt(at), at]));
    const moved = span.offsets.get(key);
    return moved === undefined ? undefined : start + moved;
  }

  /** The row that takes the place of one that is gone: its replacement, else the next one, else the last. */
  successorOf(old: RowTable, gone: number): number {
    const survivor = (direction: number) => {
      for (let at = gone + direction; at >= 0 && at < old.count; at += direction) {
        const index = this.indexOf(old.idAt(at));
        if (index !== undefined) return { index, distance: Math.abs(at - gone) };
      }
    };
    const above = survivor(-1) ?? { index: -1, distance: gone + 1 };
    return Math.min(above.index + above.distance, survivor(1)?.index ?? this.count - 1);
  }

  #spanAt(index: number): Span {
    let low = 0;
    let high = this.#spans.length - 1;
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if (this.#spans[middle].start <= index) low = middle;
      else high = middle - 1;
    }
    return this.#spans[low];
  }
}
