import { Box, Text } from '@nematic/react';
import type { ReactElement } from 'react';
import { PASSES } from '../../parts/measures.ts';
import type { Lettering } from '../../parts/use-lettering.ts';
import { useTravel } from '../../parts/use-travel.ts';
import { useTheme } from '../../Theme.tsx';
import type { MenuRow } from '../types.ts';

/** The label, or its short form if only that fits. */
export function labelOf(
  { label, shortLabel, isDisabled }: MenuRow,
  room: number,
  { widthOf }: Lettering,
): string {
  const dressed = (text: string) => (isDisabled ? `(${text})` : text);
  return dressed(shortLabel && widthOf(dressed(label)) > room ? shortLabel : label);
}

interface LabelProps {
  readonly text: string;
  readonly width: number;
  readonly lettering: Lettering;
  readonly scrolls: boolean;
  /** How it is cut when the theme has no mark. */
  readonly wrap?: 'clip' | 'truncate';
}

/** Text that is cut to its room, and may scroll a few times to show the rest. */
export function Label({ text, width, lettering, scrolls, wrap = 'clip' }: LabelProps): ReactElement {
  const { font, character, widthOf, cut } = lettering;
  const { cutMark } = useTheme();
  const length = widthOf(text);
  const steps = scrolls && width > 0 ? Math.max(0, Math.ceil((length - width) / character.width)) : 0;
  const step = useTravel({ steps, mode: 'rewind', passes: PASSES, subject: text });
  if (step > 0) return <Scrolled text={text} width={width} step={step} lettering={lettering} />;
  return (
    <Text font={font} wrap={cutMark === undefined ? wrap : 'clip'} width={width} flexShrink={0}>
      {cutMark && length > width ? cut(text, width, cutMark) : text}
    </Text>
  );
}

/** Text that has moved left by a number of characters. */
export function Scrolled({
  text,
  width,
  step,
  lettering,
}: Pick<LabelProps, 'text' | 'width' | 'lettering'> & { readonly step: number }): ReactElement {
  const { font, character, widthOf } = lettering;
  return (
    <Box width={width} overflow="hidden">
      <Text font={font} wrap="clip" width={widthOf(text)} flexShrink={0} left={-step * character.width}>
        {text}
      </Text>
    </Box>
  );
}
