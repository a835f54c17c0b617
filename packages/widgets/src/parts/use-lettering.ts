import { graphemes, type Size, type TextStyle, usePanel } from '@nematic/react';
import { useMemo } from 'react';

/** One font on this panel, and how text measures in it. */
export interface Lettering {
  readonly font: TextStyle['font'];
  readonly isGraphic: boolean;
  readonly character: Size;
  widthOf(text: string, bold?: boolean): number;
  /** As much of a text that is too long as fits with the mark after it. */
  cut(text: string, room: number, mark: string): string;
}

export function useLettering(font?: TextStyle['font']): Lettering {
  const panel = usePanel();
  return useMemo(() => {
    const widthOf = (text: string, bold?: boolean) => panel.measureText(text, { font, bold }).width;
    return {
      font,
      isGraphic: panel.kind === 'graphic',
      character: font ? panel.measureText('0', { font }) : panel.character,
      widthOf,
      cut(text, room, mark) {
        let left = room - widthOf(mark);
        // A mark alone would say less than a letter.
        if (left <= 0) return text;
        const letters = graphemes(text);
        const end = letters.findIndex((letter) => {
          left -= widthOf(letter);
          return left < 0;
        });
        return letters.slice(0, end).join('').trimEnd() + mark;
      },
    };
  }, [panel, font]);
}
