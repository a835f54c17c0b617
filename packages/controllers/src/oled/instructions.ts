// The commands that the Solomon SSD1306 and Sino Wealth SH1106 datasheets have in common.

export const SET_START_LINE = 0x40;
export const MIRROR_COLUMNS = 0xa1;
export const SHOW_RAM = 0xa4;
export const NOT_INVERTED = 0xa6;
export const DISPLAY_OFF = 0xae;
export const DISPLAY_ON = 0xaf;
export const MIRROR_ROWS = 0xc8;
export const NO_OPERATION = 0xe3;

// Each of these takes one argument.
export const SET_CONTRAST = 0x81;
export const SET_LAST_ROW = 0xa8;
export const SET_ROW_OFFSET = 0xd3;
export const SET_CLOCK = 0xd5;
export const SET_PRECHARGE = 0xd9;
export const SET_ROW_WIRING = 0xda;
export const SET_DESELECT_LEVEL = 0xdb;

// The arguments of SET_ROW_WIRING.
export const SEQUENTIAL_ROWS = 0x02;
export const ALTERNATE_ROWS = 0x12;
