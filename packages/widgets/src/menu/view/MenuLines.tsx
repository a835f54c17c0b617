import { Box, type BoxHandle, Text } from '@nematic/react';
import type { ReactElement, Ref } from 'react';
import { INSET, LIP } from '../../parts/measures.ts';
import { SCROLL_BAR_WIDTH, ScrollBar, scrollMark } from '../../parts/ScrollBar.tsx';
import type { Lettering } from '../../parts/use-lettering.ts';
import type { MenuRow, MenuView } from '../types.ts';
import { fitsInline, InlineEditor, LoneEditor } from './Editors.tsx';
import { labelOf } from './Label.tsx';
import { RowText } from './RowText.tsx';
import { Title } from './Title.tsx';

interface MenuLinesProps {
  readonly view: MenuView;
  readonly width: number;
  readonly lines: number;
  readonly lineHeight: number;
  readonly lettering: Lettering;
  readonly mayScroll: boolean;
  /** The row being edited asks a question that should wrap. */
  readonly wrapsQuestion: boolean;
  /** Gets the Box of the selected row. */
  readonly selectedRef: Ref<BoxHandle>;
}

/** Draws a menu: a pointer and arrows on a character panel, and an inverse bar and a scroll bar on a graphic one. */
export function MenuLines(props: MenuLinesProps): ReactElement {
  const { view, width, lines, lineHeight, lettering, mayScroll, selectedRef } = props;
  const { isGraphic, character, widthOf } = lettering;
  const { rows, count, depth } = view;
  const title = lines > 1 ? view.title : undefined;
  const hasMore = count > rows.length;
  const top = rows[0]?.index ?? 0;
  const edited = rows.find(({ caret }) => caret);
  const widest = Math.max(0, width - (isGraphic ? 2 * INSET + (hasMore ? SCROLL_BAR_WIDTH : 0) : 1));
  // Fonts leave their last row clear, so the odd pixel goes above.
  const paddingTop = Math.ceil((lineHeight - character.height) / 2);

  const wrapsLabel = props.wrapsQuestion && lines > 1;
  if (edited && !fitsInline(edited, widest, lettering, wrapsLabel)) {
    return (
      <Box paddingTop={paddingTop} ref={selectedRef}>
        <LoneEditor row={edited} {...{ width, lettering, lines, lineHeight, wrapsLabel }} />
      </Box>
    );
  }

  const content = (row: MenuRow, room: number) =>
    row === edited ? (
      <InlineEditor row={row} width={room} lettering={lettering} />
    ) : (
      <RowText
        key={row.isSelected ? `${depth} ${row.index}` : ''}
        row={row}
        width={room}
        lettering={lettering}
        mayScroll={mayScroll && !edited}
      />
    );

  const graphicLine = (row: MenuRow, line: number) => {
    const isBar = row.isSelected && !edited;
    return (
      <Box
        key={line}
        height={lineHeight}
        paddingTop={paddingTop}
        paddingLeft={INSET}
        inverse={isBar}
        ref={row.isSelected ? selectedRef : undefined}
      >
        {content(row, widest)}
        {isBar && paddingTop === 0 && (
          <Box position="absolute" top={-LIP} left={0} right={0} height={LIP} opaque sparesTails />
        )}
      </Box>
    );
  };

  const characterLine = (row: MenuRow, line: number) => {
    const mark = edited ? ' ' : scrollMark(line, rows.length, top > 0, top + rows.length < count);
    // Values line up beside the arrows' column, unless a row that has no arrow needs that cell.
    const isShort = widthOf(`${labelOf(row, Infinity, lettering)} ${row.value}`.trim()) < widest;
    const hasMarkCell = mark !== ' ' || (hasMore && isShort);
    return (
      <Box key={line} height={1} ref={row.isSelected ? selectedRef : undefined}>
        <Text width={1}>{row.isSelected ? (edited ? '*' : '>') : ' '}</Text>
        {content(row, Math.max(0, widest - Number(hasMarkCell)))}
        {hasMarkCell && <Text width={1}>{mark}</Text>}
      </Box>
    );
  };

  return (
    <>
      {title !== undefined && (
        <Box height={lineHeight} paddingTop={paddingTop}>
          <Title text={title} width={width} lettering={lettering} mayScroll={mayScroll} />
        </Box>
      )}
      <Box>
        <Box flexDirection="column" flexGrow={1}>
          {rows.map(isGraphic ? graphicLine : characterLine)}
        </Box>
        {isGraphic && hasMore && (
          <ScrollBar height={rows.length * lineHeight} start={top} shown={rows.length} total={count} />
        )}
      </Box>
    </>
  );
}
