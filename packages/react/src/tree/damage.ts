import { isEmpty, overlap, type Rect, union } from './rect.ts';

/** Each area costs a walk of the tree, so past this many one large area is cheaper. */
const MOST_AREAS = 8;

/** The parts of the picture that must be painted again. */
export class Damage {
  #areas: Rect[] = [];

  add(area: Rect): void {
    if (isEmpty(area)) return;
    const index = this.#areas.findIndex((other) => overlap(other, area));
    if (index >= 0) this.#areas[index] = union(this.#areas[index], area);
    else if (this.#areas.length < MOST_AREAS) this.#areas.push(area);
    else this.#areas = [this.#areas.reduce(union, area)];
  }

  take(): readonly Rect[] {
    const areas = this.#areas;
    this.#areas = [];
    return areas;
  }
}
