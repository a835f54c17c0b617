export { createCharset, type RomCharset, showsCell } from './charset.ts';
export { chooseGlyphs, FIRST_PATTERN } from './choose-glyphs.ts';
