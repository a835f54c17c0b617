import { Edit } from '../../editing/edit.ts';
import type { Run } from '../../parts/use-guarded.ts';
import type { MenuPlace, MenuRow, MenuView } from '../types.ts';
import { Level } from './level.ts';
import type { Destination, Row } from './row.ts';
import type { RowId } from './row-table.ts';

export interface MenuSettings {
  /** With the title. */
  readonly lines: number;
  readonly title: string | undefined;
  readonly wrap: boolean;
  readonly backLabel: string;
  /** Leaves the top level. */
  readonly onBack: (() => unknown) | undefined;
  readonly run: Run;
}

interface Opening {
  readonly id: RowId;
  readonly parent: Level;
  row: Row;
  destination: Destination;
}

/** Where the user is in a menu, and what they are editing. It knows nothing of keys or of drawing. */
export class MenuState {
  readonly root = new Level();
  readonly #settings: { readonly current: MenuSettings };
  readonly #path: Opening[] = [];
  #editing: { readonly id: RowId; readonly edit: Edit } | undefined;

  constructor(settings: { readonly current: MenuSettings }) {
    this.#settings = settings;
  }

  get level(): Level {
    const last = this.#path.at(-1);
    return last === undefined ? this.root : (last.destination.level ?? last.parent);
  }

  get depth(): number {
    return this.#path.length;
  }

  get isShowingScreen(): boolean {
    return this.depth > 0 && this.#path[this.depth - 1].destination.level === undefined;
  }

  get edit(): Edit | undefined {
    return this.#editing?.edit;
  }

  /** Catches up with the items, and backs out of whatever has lost its row. */
  settle(): void {
    this.root.settle(this.#settings.current.onBack !== undefined);
    for (let depth = 0; depth < this.depth; depth++) {
      const opening = this.#path[depth];
      const row = rowStillSelected(opening.parent, opening.id);
      if (row?.destination === undefined) this.closeTo(depth);
      else {
        opening.row = row;
        opening.destination = row.destination;
        row.destination.level?.settle(true);
      }
    }
    if (this.#editing === undefined) return;
    const { id, edit } = this.#editing;
    const { setting, isDisabled } = rowStillSelected(this.level, id) ?? {};
    if (setting !== undefined && setting.variant === edit.setting.variant && !isDisabled)
      edit.follow(setting);
    else this.endEdit();
  }

  /** Returns false if there is nowhere to go. */
  move(steps: number, mayWrap: boolean): boolean {
    return this.level.move(steps, this.#rowLines(), mayWrap && this.#settings.current.wrap);
  }

  moveTo(index: number): void {
    this.level.moveTo(index, this.#rowLines());
  }

  select(): void {
    const { level } = this;
    const { run } = this.#settings.current;
    const row = level.selected;
    if (row === undefined || row.isDisabled) return;
    const { setting, destination } = row;
    // From here on, rows that arrive above must leave the selection alone.
    this.moveTo(level.index);
    if (setting) this.#editing = { id: level.selectedId, edit: new Edit(setting, run) };
    else if (destination) {
      this.#path.push({ id: level.selectedId, parent: level, destination, row });
      destination.setOpen(true);
    } else if (row.kind === 'back') {
      // Or the next visit would begin on the way out.
      if (this.back()) level.rewind();
    } else if (row.select) run(row.select);
  }

  /** Leaves a level. Returns false if there is nothing to go back to. */
  back(): boolean {
    const { onBack, run } = this.#settings.current;
    if (this.depth > 0) this.closeTo(this.depth - 1);
    else if (onBack) run(onBack);
    else return false;
    return true;
  }

  /** It calls nothing, so a live value stays where it is. */
  endEdit(): void {
    this.#editing = undefined;
  }

  closeTo(depth: number): void {
    this.endEdit();
    for (const { destination } of this.#path.splice(depth)) destination.setOpen(false);
  }

  place(): MenuPlace {
    const row = this.isShowingScreen ? undefined : this.level.selected;
    return {
      path: this.#path.map(({ row }) => row.id),
      selected: row?.id,
      isEditing: this.edit !== undefined,
    };
  }

  view(): MenuView {
    const { level, edit } = this;
    const { table } = level;
    const lines = this.#rowLines();
    const top = level.firstShown(lines);
    const rows = Array.from({ length: Math.min(lines, table.count) }, (_, line): MenuRow => {
      const index = top + line;
      const { kind, label, shortLabel, value = '', isDisabled = false, question } = table.rowAt(index);
      const isSelected = index === level.index;
      const name = kind === 'back' ? label || this.#settings.current.backLabel : label;
      const plain = { index, kind, label: name, value, isDisabled, isSelected };
      const row = shortLabel ? { ...plain, shortLabel } : plain;
      if (!isSelected || edit === undefined) return row;
      const { text, caret } = edit.show();
      return { ...row, value: text, caret, ...(question && { label: question.text, shortLabel: undefined }) };
    });
    return {
      title: this.#title(),
      rows,
      count: table.count,
      depth: this.depth,
      isEditing: edit !== undefined,
      isShowingScreen: this.isShowingScreen,
    };
  }

  #title(): string | undefined {
    const { title } = this.#settings.current;
    const last = this.#path.findLast(({ destination }) => destination.level);
    if (last === undefined) return title || undefined;
    return (last.destination.title ?? (title && last.row.label)) || undefined;
  }

  /** A single line is never spent on the title. */
  #rowLines(): number {
    const { lines } = this.#settings.current;
    return Math.max(1, this.#title() === undefined ? lines : lines - 1);
  }
}

function rowStillSelected(level: Level, id: RowId): Row | undefined {
  return level.table.indexOf(id) === level.index ? level.selected : undefined;
}
