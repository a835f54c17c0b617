import { Checks } from '@nematic/react';
import type { MenuState } from './menu-state.ts';

/** A list may hold thousands. */
const MOST_NAMED = 20;

/** The way to a row that the app asked for. It takes several commits, since a level's items mount as it opens. */
export class Route {
  readonly #menu: MenuState;
  readonly #ids: readonly unknown[];
  readonly #opensLast: boolean;
  /** The levels that are open on its way. Undefined before the first step. */
  #depth: number | undefined;

  constructor(menu: MenuState, ids: readonly unknown[], opensLast: boolean) {
    this.#menu = menu;
    this.#ids = ids;
    this.#opensLast = opensLast;
  }

  /** Goes as far as the mounted rows allow. Returns whether it is over, and throws for an id that no row has. */
  advance(): boolean {
    const [menu, ids] = [this.#menu, this.#ids];
    this.#depth ??= this.#leaveOtherLevels();
    if (menu.depth !== this.#depth) return true;
    if (menu.depth === ids.length || menu.isShowingScreen) {
      if (ids.length === 0) menu.root.rewind();
      return true;
    }

    const { table, isLoading } = menu.level;
    const wanted = ids[menu.depth];
    const known = Array.from({ length: table.count }, (_, index) => table.rowAt(index).id);
    const index = known.indexOf(wanted);
    if (index < 0 && isLoading) return false;
    const checks = new Checks('<Menu>');
    if (index < 0)
      checks.oneOf('the id to go to', wanted, known.filter((id) => id !== undefined).slice(0, MOST_NAMED));

    const { destination, setting, isDisabled } = table.rowAt(index);
    const isLast = menu.depth === ids.length - 1;
    menu.moveTo(index);
    if (isDisabled || (isLast && !this.#opensLast)) return true;
    if (!isLast && !destination)
      throw checks.error(`the row '${String(wanted)}' has no rows inside it. End the path there.`);
    // Running an action is for the user alone.
    if (destination || setting) menu.select();
    this.#depth = menu.depth;
    return isLast;
  }

  #leaveOtherLevels(): number {
    const wanted = this.#opensLast ? this.#ids : this.#ids.slice(0, -1);
    const { path } = this.#menu.place();
    const parting = path.findIndex((id, depth) => depth >= wanted.length || id !== wanted[depth]);
    this.#menu.closeTo(parting < 0 ? path.length : parting);
    return this.#menu.depth;
  }
}
