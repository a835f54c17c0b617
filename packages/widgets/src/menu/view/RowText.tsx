import { Box, Text } from '@nematic/react';
import type { ReactElement } from 'react';
import { PASSES } from '../../parts/measures.ts';
import type { Lettering } from '../../parts/use-lettering.ts';
import { PAUSE_MS, STEP_MS, useTravel } from '../../parts/use-travel.ts';
import type { MenuRow } from '../types.ts';
import { Label, labelOf, Scrolled } from './Label.tsx';

/** In characters. A label is too hard to read as it scrolls through fewer. */
const NARROWEST_LABEL = 3;

const SIGNS: Partial<Record<MenuRow['kind'], string>> = { submenu: '→', screen: '→', back: '←' };

interface RowTextProps {
  readonly row: MenuRow;
  readonly width: number;
  readonly lettering: Lettering;
  readonly mayScroll: boolean;
}

/** A label on the left and its value on the right, which gets its room first. */
export function RowText({ row, width, lettering, mayScroll }: RowTextProps): ReactElement {
  const { font, character, isGraphic, widthOf } = lettering;
  const roomBeside = (value: string) =>
    Math.max(0, width - widthOf(value) - (row.value ? character.width : 0));
  const label = labelOf(row, roomBeside(row.value), lettering);
  const labelWidth = widthOf(label);
  const sign = labelWidth + character.width <= width ? SIGNS[row.kind] : undefined;
  const value = row.value || sign || '';
  const valueWidth = widthOf(value);
  const room = roomBeside(value);
  const isCramped =
    row.value !== '' &&
    (room < Math.min(labelWidth, NARROWEST_LABEL * character.width) || valueWidth > width);
  const isScrolling = mayScroll && row.isSelected;

  // With no room side by side, the value is shown first and then the whole row goes by.
  const whole = `${label} ${value}`.trim();
  const wholeWidth = isCramped ? widthOf(whole) : 0;
  const lead = valueWidth > width ? 0 : PAUSE_MS / STEP_MS;
  const steps =
    isScrolling && wholeWidth > width ? lead + Math.ceil((wholeWidth - width) / character.width) : 0;
  const step = useTravel({ steps, mode: 'rewind', passes: PASSES });
  if (step > 0)
    return <Scrolled text={whole} width={width} step={Math.max(0, step - lead)} lettering={lettering} />;

  // Part of a value would pass for another value, so this cut is marked.
  if (valueWidth > width)
    return (
      <Text font={font} wrap="truncate" width={width}>
        {whole}
      </Text>
    );

  const scrolls = isScrolling && !isCramped;
  return (
    <Box width={width} justifyContent="space-between">
      {/* An ellipsis would cost a character panel a cell and a glyph slot. */}
      <Label
        text={label}
        width={room}
        lettering={lettering}
        scrolls={scrolls}
        wrap={isGraphic && !scrolls ? 'truncate' : 'clip'}
      />
      <Text font={font} wrap="clip" width={valueWidth}>
        {value}
      </Text>
    </Box>
  );
}
