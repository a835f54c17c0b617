// Samsung KS0108B datasheet, display control instructions. It calls the column Y and the page X.

export const DISPLAY_OFF = 0x3e;
export const DISPLAY_ON = 0x3f;
export const SET_COLUMN = 0x40;
export const SET_PAGE = 0xb8;
export const SET_START_LINE = 0xc0;
export const STATUS_BUSY = 0x80;

/** Each chip drives this many columns. */
export const PAGES = 8;
export const CHIP_COLUMNS = 64;

/** An instruction takes up to three cycles of the clock, which is 250 kHz for 70 frames a second. */
export const BUSY_US = 12;

export const LEFT = 1;
export const RIGHT = 2;
export const BOTH = LEFT | RIGHT;
