/** Command codes, from the Toshiba T6963C datasheet. Operands go before the command, low byte first. */
export const SET_OFFSET = 0x22;
export const SET_POINTER = 0x24;
export const SET_TEXT_HOME = 0x40;
export const SET_TEXT_AREA = 0x41;
export const SET_GRAPHIC_HOME = 0x42;
export const SET_GRAPHIC_AREA = 0x43;
/** Text XOR graphics, with all 256 characters taken from CG RAM. */
export const MODE_XOR_CG_RAM = 0x89;
export const DISPLAY_OFF = 0x90;
export const SHOW_TEXT = 0x04;
export const SHOW_GRAPHICS = 0x08;
export const AUTO_WRITE = 0xb0;
export const AUTO_READ = 0xb1;
export const AUTO_END = 0xb2;
export const WRITE_AND_STEP = 0xc0;
/** Only the RA6963 has this (datasheet v1.3). Toshiba gives the code no meaning. */
export const SCREEN_REVERSE = 0xd0;

/** The status bits to wait for. */
export const READY = 0x03;
export const AUTO_READ_READY = 0x04;
export const AUTO_WRITE_READY = 0x08;
export const UNTRUSTED = 0;

/** A simple command takes 32 clocks, or 8.1 µs on the slower crystal (Densitron application notes). */
export const BYTE_US = 10;
/** A 2x or 4x command can stall until the end of a scan line, which takes 130 µs (Toshiba datasheet). */
export const REGISTER_US = 150;
/** The datasheet gives no time to recover from a reset. This is u8g2's. */
export const RESET_US = 6000;

/** CG RAM holds this many characters, of this many rows. */
export const BANK_TILES = 256;
export const TILE_ROWS = 8;
