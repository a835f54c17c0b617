import { memo, type ReactElement } from 'react';
import { Text } from '../../parts/elements.ts';
import { pinned } from '../../parts/pinned.ts';
import type { Lettering } from '../../parts/use-lettering.ts';
import { PAUSE_MS, STEP_MS } from '../../parts/use-scroll-step.ts';
import { sameText } from '../state/same-view.ts';
import type { MenuRow } from '../types.ts';
import { Label, labelOf, Scrolled } from './Label.tsx';
import { Scrolling } from './Scrolling.tsx';

/** In characters. A label is too hard to read as it scrolls through fewer. */
const NARROWEST_LABEL = 3;

const SIGNS: Partial<Record<MenuRow['kind'], string>> = { submenu: '→', screen: '→', back: '←' };

interface RowTextProps {
  readonly row: MenuRow;
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly lettering: Lettering;
  readonly mayScroll: boolean;
}

/** Text with room to spare never scrolls, so it is the same whether or not its row is selected. */
function drawsAlike(before: RowTextProps, after: RowTextProps): boolean {
  const { row, left, top, width, lettering, mayScroll } = after;
  const hasSamePlace = left === before.left && top === before.top && width === before.width;
  if (!hasSamePlace || lettering !== before.lettering || !sameText(before.row, row)) return false;
  if ((mayScroll && row.isSelected) === (before.mayScroll && before.row.isSelected)) return true;
  const { widthOf, character } = lettering;
  const valueWidth = widthOf(row.value || (SIGNS[row.kind] ?? ''));
  return widthOf(labelOf(row, Infinity, lettering)) + character.width + valueWidth <= width;
}

/** A label on the left and its value on the right, which gets its room first. */
export const RowText = memo(function RowText(props: RowTextProps): ReactElement {
  const { row, left, top, width, lettering, mayScroll } = props;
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

  const whole = isCramped || valueWidth > width ? `${label} ${value}`.trim() : '';
  const span = (from: number, across: number) => pinned(left + from, top, across, character.height);
  const scrolls = isScrolling && !isCramped;

  const still =
    valueWidth > width ? (
      // Part of a value would pass for another value, so this cut is marked.
      <Text font={font} wrap="truncate" {...span(0, width)}>
        {whole}
      </Text>
    ) : (
      <>
        {/* An ellipsis would cost a character panel a cell and a glyph slot. */}
        <Label
          text={label}
          width={room}
          place={span(0, room)}
          lettering={lettering}
          scrolls={scrolls}
          wrap={isGraphic && !scrolls ? 'truncate' : 'clip'}
        />
        {value !== '' && (
          <Text font={font} wrap="clip" {...span(width - valueWidth, valueWidth)}>
            {value}
          </Text>
        )}
      </>
    );
  const excess = isScrolling && isCramped ? widthOf(whole) - width : 0;
  if (excess <= 0) return still;

  // With no room side by side, the value is shown first and then the whole row goes by.
  const lead = valueWidth > width ? 0 : PAUSE_MS / STEP_MS;
  return (
    <Scrolling steps={lead + Math.ceil(excess / character.width)}>
      {(step) =>
        step > 0 ? (
          <Scrolled
            text={whole}
            width={width}
            place={span(0, width)}
            step={Math.max(0, step - lead)}
            lettering={lettering}
          />
        ) : (
          still
        )
      }
    </Scrolling>
  );
}, drawsAlike);
