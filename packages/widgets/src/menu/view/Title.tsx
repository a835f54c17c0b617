import { memo, type ReactElement } from 'react';
import { Marquee } from '../../Marquee.tsx';
import { Box, Text } from '../../parts/elements.ts';
import { PASSES } from '../../parts/measures.ts';
import { pinned } from '../../parts/pinned.ts';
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
  const spare = width - widthOf(text, true);
  if (spare < 0) {
    return (
      <Marquee key={text} bold font={font} width={width} mode="rewind" passes={PASSES} isActive={mayScroll}>
        {text}
      </Marquee>
    );
  }
  const ruleWidth = Math.floor(spare / 2) - character.width;
  const rule = (left: number) =>
    isGraphic &&
    ruleWidth > 0 && <Box inverse {...pinned(left, Math.floor(character.height / 2) - 1, ruleWidth, 1)} />;
  return (
    <>
      <Text bold font={font} wrap="clip" align="center" {...pinned(0, 0, width, character.height)}>
        {text}
      </Text>
      {rule(0)}
      {rule(width - ruleWidth)}
    </>
  );
});
