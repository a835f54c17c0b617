import { Box } from '@nematic/react';
import { memo, type ReactElement } from 'react';
import { Marquee } from '../../Marquee.tsx';
import { PASSES } from '../../parts/measures.ts';
import type { Lettering } from '../../parts/use-lettering.ts';

/** Centred, and between two rules on a graphic panel. */
export const Title = memo(function Title({
  text,
  width,
  lettering,
  mayScroll,
}: {
  readonly text: string;
  readonly width: number;
  readonly lettering: Lettering;
  readonly mayScroll: boolean;
}): ReactElement {
  const { font, isGraphic, character, widthOf } = lettering;
  const ruleWidth = Math.floor((width - widthOf(text, true)) / 2) - character.width;
  const rule = isGraphic && ruleWidth > 0 && (
    <Box
      position="absolute"
      top={Math.floor(character.height / 2) - 1}
      width={width}
      justifyContent="space-between"
    >
      <Box inverse width={ruleWidth} height={1} />
      <Box inverse width={ruleWidth} height={1} />
    </Box>
  );
  return (
    <Box>
      <Marquee
        key={text}
        bold
        font={font}
        width={width}
        align="center"
        mode="rewind"
        passes={PASSES}
        isActive={mayScroll}
      >
        {text}
      </Marquee>
      {rule}
    </Box>
  );
});
