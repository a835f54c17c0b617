import { Box, graphemes, Text } from '@nematic/react';
import type { ReactElement } from 'react';
import { Marquee } from '../Marquee.tsx';
import { LIP, PASSES } from '../parts/measures.ts';
import { clamp } from '../parts/numbers.ts';
import type { Lettering } from '../parts/use-lettering.ts';
import type { EditorText } from './editor.ts';

interface DraftProps extends EditorText {
  readonly width: number;
  readonly lettering: Lettering;
  readonly isNumber: boolean;
  /** Whether the cursor may reach into the line above. */
  readonly hasLip: boolean;
}

/** The value being edited, with its cursor. If it is too wide, the part around the caret. */
export function Draft({
  text,
  caret: [start, end],
  width,
  lettering,
  isNumber,
  hasLip,
}: DraftProps): ReactElement {
  const { font, isGraphic, character, widthOf, spanOf } = lettering;
  const widthTo = (index: number) => widthOf(text.slice(0, index));
  const [left, right] = spanOf(text, start, end);
  const total = widthOf(text);

  if (right - left > width) {
    return (
      <Box width={width} height={character.height} cursor={isGraphic ? 'block' : 'underline'}>
        <Marquee key={text} font={font} width={width} mode="rewind" passes={PASSES}>
          {text}
        </Marquee>
      </Box>
    );
  }

  const shift =
    total <= width
      ? width - total
      : -clamp(right + character.width - width, 0, Math.min(left, total - width));
  // The hardware cursor is one cell: the last digit of a number, and else the last character.
  const active = text.slice(start, end);
  const tail = (isNumber && /\d\D*$/.exec(active)?.[0]) || (graphemes(active).at(-1) ?? '');
  return (
    <Box width={width} height={character.height}>
      <Box width={width} overflowX="hidden">
        <Text font={font} wrap="clip" width={total} flexShrink={0} left={shift}>
          {text}
        </Text>
      </Box>
      {isGraphic && hasLip && (
        <Box
          position="absolute"
          top={-LIP}
          left={shift + left - 1}
          width={right - left + 1}
          height={LIP}
          inverse
          sparesTails
        />
      )}
      {isGraphic ? (
        <Box
          position="absolute"
          cursor="block"
          left={shift + left - 1}
          width={right - left + 1}
          height={character.height}
        />
      ) : (
        <Box
          position="absolute"
          cursor="underline"
          left={shift + widthTo(end - tail.length)}
          width={1}
          height={1}
        />
      )}
    </Box>
  );
}
