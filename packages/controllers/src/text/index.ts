export { createCharset, type RomCharset, showsCell } from './charset.ts';
export { chooseGlyphs } from './choose-glyphs.ts';
