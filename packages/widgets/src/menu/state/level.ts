import type { BoxHandle } from '@nematic/react';
import { clamp } from '../../parts/numbers.ts';
import { type Row, type RowSource, runOf } from './row.ts';
import { type RowId, RowTable } from './row-table.ts';

interface Place {
  readonly table: RowTable;
  readonly index: number;
  readonly top: number;
  /** The selection was there only for want of a better row. */
  readonly isProvisional: boolean;
}

/** One list of rows, with its selection and its window. */
export class Level {
  /** Holds a marker Box for each item. Their order in the tree is the order of the rows. */
  readonly container: { current: BoxHandle | null } = { current: null };
  table = new RowTable([]);
  index = 0;
  /** The first row in the window, as of the last move. */
  #top = 0;
  readonly #sources = new Map<BoxHandle, RowSource>();
  readonly #backRow = { current: runOf({ kind: 'back', label: '' }) };
  #needsBackRow = false;
  #isStale = true;
  /** In the last table that had items, so that the place outlives a list that is empty while it loads. */
  #place: Place | undefined;
  #hasItems = false;
  #hasChoices = false;
  /** Its first item offers nothing yet: it is disabled, or an empty list. */
  #startsWithGap = false;
  #hasMoved = false;

  get selected(): Row | undefined {
    return this.table.count > 0 ? this.table.rowAt(this.index) : undefined;
  }

  get selectedId(): RowId {
    return this.table.idAt(this.index);
  }

  /** Whether rows seem to be on their way. */
  get isLoading(): boolean {
    return !this.#hasChoices || [...this.#sources.values()].some(({ current }) => current.isLoading);
  }

  add(marker: BoxHandle, source: RowSource): () => void {
    this.#sources.set(marker, source);
    this.markStale();
    return () => {
      this.#sources.delete(marker);
      this.markStale();
    };
  }

  markStale(): void {
    this.#isStale = true;
  }

  /** Catches up with the items. A level has a Back row just when it needs a way out. */
  settle(needsBackRow: boolean): void {
    if (!this.#isStale && needsBackRow === this.#needsBackRow) return;
    this.#isStale = false;
    this.#needsBackRow = needsBackRow;
    if (this.#hasItems) {
      const isProvisional = !this.#hasChoices || (this.#startsWithGap && !this.#hasMoved);
      this.#place = { table: this.table, index: this.index, top: this.#top, isProvisional };
    }
    this.#readItems();

    const place = this.#place;
    const first = this.#firstChoice();
    this.#hasChoices = first !== undefined;
    const haveRowsArrived =
      place?.isProvisional &&
      first !== undefined &&
      place.table.indexOf(this.table.idAt(first)) === undefined;
    if (!this.#hasItems || place === undefined || haveRowsArrived) this.rewind();
    else this.#returnTo(place);
    if (this.#hasItems) this.#place = undefined;
  }

  #returnTo({ table, index, top }: Place): void {
    this.index =
      this.table.indexOf(table.idAt(index)) ?? this.#takeOver(this.table.successorOf(table, index));
    // The selection keeps its line, unless that would scroll a list that shows its start.
    this.#top = top === 0 ? 0 : top + this.index - index;
  }

  rewind(): void {
    this.#top = 0;
    this.#hasMoved = false;
    this.index = this.#enabledFrom(this.#isBackRow(0) ? 1 : 0, 1) ?? 0;
  }

  /** Returns false if there is nowhere to go. */
  move(steps: number, lines: number, wraps: boolean): boolean {
    const direction = Math.sign(steps);
    const last = this.table.count - 1;
    const from = this.index;
    if (last < 0) return false;
    const top = this.firstShown(lines);
    const isAtEnd = from === (direction > 0 ? last : 0);
    const unseen = direction > 0 ? top + lines : top - 1;
    const to =
      (isAtEnd ? undefined : this.#enabledFrom(clamp(from + steps, 0, last), direction)) ??
      // Disabled rows are stepped on only where they could not be brought into view otherwise.
      (unseen >= 0 && unseen <= last ? unseen : undefined) ??
      (wraps ? this.#enabledFrom(direction > 0 ? 0 : last, direction) : undefined) ??
      from;
    this.moveTo(to, lines);
    return to !== from;
  }

  moveTo(index: number, lines: number): void {
    this.#top = this.firstShown(lines);
    this.index = index;
    this.#hasMoved = true;
    this.#top = this.firstShown(lines);
  }

  /** It changes nothing, so a size that layout only passes through cannot scroll the list. */
  firstShown(lines: number): number {
    const around = clamp(this.#top, this.index - lines + 1, this.index);
    return clamp(around, 0, this.table.count - lines);
  }

  #readItems(): void {
    const all = this.#sourcesIn(this.container.current);
    const sources = this.#needsBackRow ? all : all.filter((source) => !leadsBack(source));
    const [first] = sources;
    this.#hasItems = sources.some(({ current }) => current.count > 0);
    this.#startsWithGap =
      first !== undefined && (first.current.count === 0 || Boolean(first.current.rowAt(0).isDisabled));
    if (this.#needsBackRow && !sources.some(leadsBack)) {
      if (sources.some(({ current }) => current.wantsBackFirst)) sources.unshift(this.#backRow);
      else sources.push(this.#backRow);
    }
    this.table = new RowTable(sources);
  }

  #isBackRow(index: number): boolean {
    return index < this.table.count && this.table.idAt(index).source === this.#backRow;
  }

  /** The first row that offers more than going back. */
  #firstChoice(): number | undefined {
    let index = this.#enabledFrom(0, 1);
    while (index !== undefined && this.table.rowAt(index).kind === 'back')
      index = this.#enabledFrom(index + 1, 1);
    return index;
  }

  #takeOver(index: number): number {
    const own = this.table.count > 1 && this.#isBackRow(index) ? Math.abs(index - 1) : index;
    const [below, above] = [this.#enabledFrom(own, 1), this.#enabledFrom(own, -1)];
    if (below === undefined || above === undefined) return below ?? above ?? own;
    return below - own <= own - above ? below : above;
  }

  #enabledFrom(start: number, direction: number): number | undefined {
    for (let index = start; index >= 0 && index < this.table.count; index += direction) {
      if (!this.table.rowAt(index).isDisabled) return index;
    }
  }

  /** Looks into the app's own Boxes too. */
  #sourcesIn(box: BoxHandle | null): RowSource[] {
    return box?.childBoxes().flatMap((child) => this.#sources.get(child) ?? this.#sourcesIn(child)) ?? [];
  }
}

function leadsBack({ current }: RowSource): boolean {
  return current.count === 1 && current.rowAt(0).kind === 'back';
}
