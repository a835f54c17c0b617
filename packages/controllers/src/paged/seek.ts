import type { PagedCommands } from './planner.ts';

/** The seek that the ST7565 brought in, and that the Solomon and Sino Wealth OLED chips copy. */
export const NIBBLE_SEEK: PagedCommands['seek'] = {
  page: (page) => [0xb0 | page],
  // Both halves always go together, since the datasheets do not say what one alone does to the pointer.
  column: (column) => [column & 0x0f, 0x10 | (column >> 4)],
};
