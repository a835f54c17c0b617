import { drawImage, type ItemProps } from '@nematic/react';
import { memo, type ReactElement, useMemo } from 'react';
import { Bitmap } from './elements.ts';

/** In pixels, with the gap on its left. */
export const SCROLL_BAR_WIDTH = 4;

const SHORTEST_THUMB = 4;

interface ScrollBarProps extends Omit<ItemProps, 'height'> {
  /** In pixels. */
  readonly height: number;
  /** The part that is shown, and the whole, in any one unit. */
  readonly start: number;
  readonly shown: number;
  readonly total: number;
}

/** For graphic panels. The thumb touches an end only when there is no more that way. */
export const ScrollBar = memo(function ScrollBar({
  height,
  start,
  shown,
  total,
  ...layout
}: ScrollBarProps): ReactElement {
  const length = Math.min(height, Math.max(SHORTEST_THUMB, Math.floor((height * shown) / total)));
  const travel = height - length;
  const place = start / (total - shown);
  const top = place > 0 && place < 1 ? 1 + Math.round(place * (travel - 2)) : place * travel;
  const image = useMemo(
    () =>
      drawImage(SCROLL_BAR_WIDTH, height, (g) => {
        for (let y = 0; y < height; y += 2) g.point(2, y);
        g.rect(1, top, 3, length, { fill: true });
      }),
    [height, top, length],
  );
  return <Bitmap {...layout} src={image} />;
});

/** For character panels: what the last cell of a line shows. */
export function scrollMark(line: number, lines: number, hasAbove: boolean, hasBelow: boolean): string {
  const [isUp, isDown] = [hasAbove && line === 0, hasBelow && line === lines - 1];
  if (isUp) return isDown ? '↕' : '↑';
  return isDown ? '↓' : ' ';
}
