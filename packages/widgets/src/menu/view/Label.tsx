import type { ItemProps } from '@nematic/react';
import type { ReactElement } from 'react';
import { Box, Text } from '../../parts/elements.ts';
import { pinned } from '../../parts/pinned.ts';
import type { Lettering } from '../../parts/use-lettering.ts';
import { useTheme } from '../../Theme.tsx';
import type { MenuRow } from '../types.ts';
import { Scrolling } from './Scrolling.tsx';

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
  /** By default it stands in the flow. */
  readonly place?: ItemProps;
  /** How it is cut when the theme has no mark. */
  readonly wrap?: 'clip' | 'truncate';
}

/** Text that is cut to its room, and may scroll a few times to show the rest. */
export function Label({ text, width, lettering, scrolls, place, wrap = 'clip' }: LabelProps): ReactElement {
  const { font, character, widthOf, cut } = lettering;
  const { cutMark } = useTheme();
  const length = widthOf(text);
  const still = (
    <Text font={font} wrap={cutMark === undefined ? wrap : 'clip'} {...(place ?? { width, flexShrink: 0 })}>
      {cutMark && length > width ? cut(text, width, cutMark) : text}
    </Text>
  );
  if (!scrolls || width <= 0 || length <= width) return still;
  return (
    <Scrolling steps={Math.ceil((length - width) / character.width)} subject={text}>
      {(step) =>
        step > 0 ? <Scrolled {...{ text, width, step, lettering }} place={place ?? { width }} /> : still
      }
    </Scrolling>
  );
}

interface ScrolledProps extends Pick<LabelProps, 'text' | 'width' | 'lettering'> {
  readonly place: ItemProps;
  readonly step: number;
}

/** Text that has moved towards its start by a number of characters. */
export function Scrolled({ text, width, place, step, lettering }: ScrolledProps): ReactElement {
  const { font, character, widthOf, isRightToLeft } = lettering;
  const [length, offset] = [widthOf(text), step * character.width];
  const left = isRightToLeft(text) ? width - length + offset : -offset;
  return (
    <Box height={character.height} {...place} overflowX="hidden">
      <Text font={font} wrap="clip" {...pinned(left, 0, length, character.height)}>
        {text}
      </Text>
    </Box>
  );
}
