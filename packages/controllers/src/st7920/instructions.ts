// Sitronix ST7920 datasheet v4.0, the two instruction tables.

export const FUNCTION_SET = 0x20;
export const EIGHT_BITS = 0x10;
export const EXTENDED = 0x04;
/** Only a function set that also has `EXTENDED` changes this. */
export const GRAPHICS_ON = 0x02;

// The basic set.
export const CLEAR = 0x01;
export const HOME = 0x02;
export const ENTRY_RIGHTWARDS = 0x06;
export const DISPLAY_OFF = 0x08;
export const DISPLAY_ON = 0x0c;
export const SET_TEXT_ADDRESS = 0x80;

// The extended set.
export const ALLOW_SCROLL = 0x03;
export const SET_SCROLL = 0x40;
/** Sent twice: with the row, and then with the word. */
export const SET_GRAPHIC_ADDRESS = 0x80;

export const STATUS_BUSY = 0x80;

/** At 540 kHz. */
export const BUSY_US = 72;
/** The instruction table says 1.6 ms, but u8g2 waits 10, ESPHome 12 and Marlin 15. */
export const CLEAR_US = 15_000;
/** The table says 72 µs, but u8g2 has waited 2 ms, and from memory some modules' sheets say 4.6. */
export const HOME_US = 4600;
/** The datasheet's, which also outlasts another program's Clear. */
export const POWER_ON_US = 40_000;
/** What Marlin waits before its first instruction. u8g2 waits about as long. */
export const START_US = 120_000;

/** A row of either memory has 16 words of two bytes. */
export const ROW_WORDS = 16;
export const ROW_BYTES = 32;
export const TEXT_ROWS = 4;

export const RAM_ROWS = 64;
