import { type Row, tableOf } from '../command-table.ts';

const SHARED: readonly Row[] = [
  [0x00, 0x0f, 'Set column, low nibble #'],
  [0x10, 0x1f, 'Set column, high nibble #'],
  [0x40, 0x7f, 'Set start line #'],
  [0x81, 0x81, 'Set contrast', 1],
  [0xa0, 0xa1, 'Set segment remap #'],
  [0xa4, 0xa4, 'Show RAM'],
  [0xa5, 0xa5, 'Light every dot'],
  [0xa6, 0xa6, 'Normal display'],
  [0xa7, 0xa7, 'Inverse display'],
  [0xa8, 0xa8, 'Set multiplex ratio', 1],
  [0xae, 0xae, 'Display off'],
  [0xaf, 0xaf, 'Display on'],
  [0xb0, 0xb7, 'Set page #'],
  [0xc0, 0xc7, 'Scan rows forwards'],
  [0xc8, 0xcf, 'Scan rows backwards'],
  [0xd3, 0xd3, 'Set display offset', 1],
  [0xd5, 0xd5, 'Set clock', 1],
  [0xd9, 0xd9, 'Set precharge period', 1],
  [0xda, 0xda, 'Set COM pins', 1],
  [0xdb, 0xdb, 'Set deselect level', 1],
  [0xe3, 0xe3, 'No operation'],
];

const SOLOMON: readonly Row[] = [
  ...SHARED,
  [0x20, 0x20, 'Set addressing mode', 1],
  [0x21, 0x21, 'Set column window', 2],
  [0x22, 0x22, 'Set page window', 2],
  [0x26, 0x27, 'Set up horizontal scroll', 6],
  [0x29, 0x2a, 'Set up diagonal scroll', 5],
  [0x2e, 0x2e, 'Stop scrolling'],
  [0x2f, 0x2f, 'Start scrolling'],
  [0xa3, 0xa3, 'Set vertical scroll area', 2],
];

export const ssd1306Commands = () =>
  tableOf([
    ...SOLOMON,
    [0x23, 0x23, 'Set fade and blink', 1],
    [0x8d, 0x8d, 'Set charge pump', 1],
    [0xad, 0xad, 'Set reference current', 1],
    [0xd6, 0xd6, 'Set zoom', 1],
  ]);

export const ssd1309Commands = () =>
  tableOf([
    ...SOLOMON,
    // luma sends it.
    [0x8d, 0x8d, 'Ignored: SSD1306 charge pump'],
    [0xfd, 0xfd, 'Set command lock', 1],
  ]);

const SINO_WEALTH: readonly Row[] = [
  ...SHARED,
  [0xad, 0xad, 'Set DC-DC converter', 1],
  [0xe0, 0xe0, 'Begin read-modify-write'],
  [0xee, 0xee, 'End read-modify-write'],
];

export const sh1106Commands = () =>
  tableOf([
    ...SINO_WEALTH,
    // u8g2, luma and Klipper send these. The chip ignores them, and takes what follows for a command.
    [0x20, 0x20, 'Ignored: SSD1306 addressing mode'],
    [0x2e, 0x2e, 'Ignored: SSD1306 stop scrolling'],
    [0x8d, 0x8d, 'Ignored: SSD1306 charge pump'],
    [0x30, 0x33, 'Set pump voltage #'],
  ]);

export const sh1107Commands = () =>
  tableOf([
    [0x10, 0x17, 'Set column, high nibble #'],
    [0x20, 0x20, 'Page addressing'],
    [0x21, 0x21, 'Vertical addressing'],
    [0xb0, 0xbf, 'Set page #'],
    // u8g2 and luma send it.
    [0xda, 0xda, 'Ignored: SH1106 COM pins'],
    [0xdc, 0xdc, 'Set start line', 1],
    ...SINO_WEALTH.filter(([first]) => first !== 0x10 && first !== 0x40),
  ]);
