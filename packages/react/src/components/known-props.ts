import type { Names } from '@nematic/core';
import { declareProps, isDevelopment } from '../app/name-check.ts';
import type { TextStyle } from '../text/typesetter.ts';
import type { ItemProps } from '../tree/props.ts';
import { Bitmap, type GlyphSlotProps } from './Bitmap.ts';
import { Box, type BoxProps } from './Box.ts';
import { Canvas } from './Canvas.tsx';
import { FocusScope } from './FocusScope.tsx';
import { Newline } from './Newline.ts';
import { Overlay } from './Overlay.ts';
import { Spacer } from './Spacer.ts';
import { Text } from './Text.ts';

export const ITEM_PROPS: Names<ItemProps> = {
  width: true,
  height: true,
  minWidth: true,
  minHeight: true,
  maxWidth: true,
  maxHeight: true,
  aspectRatio: true,
  flexGrow: true,
  flexShrink: true,
  flexBasis: true,
  alignSelf: true,
  margin: true,
  marginX: true,
  marginY: true,
  marginTop: true,
  marginRight: true,
  marginBottom: true,
  marginLeft: true,
  position: true,
  top: true,
  right: true,
  bottom: true,
  left: true,
  display: true,
};

export const TEXT_STYLE_PROPS: Names<TextStyle> = {
  font: true,
  scale: true,
  bold: true,
  underline: true,
  inverse: true,
};

export const GLYPH_SLOT_PROPS: Names<GlyphSlotProps> = { fallback: true, priority: true };

if (isDevelopment()) {
  declareProps('Bitmap', Bitmap, { ...ITEM_PROPS, src: true, ...GLYPH_SLOT_PROPS });
  declareProps<Omit<BoxProps, 'cover' | 'keepsDescenders' | 'shiftY'>>('Box', Box, {
    ...ITEM_PROPS,
    opaque: true,
    inverse: true,
    cursor: true,
    ref: true,
    children: true,
    flexDirection: true,
    flexWrap: true,
    justifyContent: true,
    alignItems: true,
    alignContent: true,
    gap: true,
    columnGap: true,
    rowGap: true,
    padding: true,
    paddingX: true,
    paddingY: true,
    paddingTop: true,
    paddingRight: true,
    paddingBottom: true,
    paddingLeft: true,
    overflow: true,
    overflowX: true,
    overflowY: true,
    borderStyle: true,
    borderTop: true,
    borderRight: true,
    borderBottom: true,
    borderLeft: true,
  });
  declareProps('Canvas', Canvas, { ...ITEM_PROPS, draw: true, ...GLYPH_SLOT_PROPS });
  declareProps('FocusScope', FocusScope, { isActive: true, children: true });
  declareProps('Newline', Newline, { count: true });
  declareProps('Overlay', Overlay, { raisedBy: true, children: true });
  declareProps('Spacer', Spacer, {});
  declareProps('Text', Text, { ...ITEM_PROPS, wrap: true, align: true, children: true, ...TEXT_STYLE_PROPS });
}
