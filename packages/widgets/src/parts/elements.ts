// The public Box, Text and Bitmap are components that each render one host element. Widgets name those elements
// directly, which spares React a third of its work on a typical screen.
import type { BitmapProps, BoxProps, TextProps } from '@nematic/react';
import type { FunctionComponent } from 'react';

export const Box = 'box' as unknown as FunctionComponent<BoxProps>;
export const Text = 'text' as unknown as FunctionComponent<TextProps>;
export const Bitmap = 'bitmap' as unknown as FunctionComponent<BitmapProps>;
