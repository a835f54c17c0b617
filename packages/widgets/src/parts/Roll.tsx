import { Box, type BoxHandle, useBoxMetrics, usePanel } from '@nematic/react';
import { type ReactElement, type ReactNode, useRef } from 'react';
import { useTravel } from './use-travel.ts';

const LINE_MS = 1500;

/** Shrinks to the room that it has, and rolls its children through it. */
export function Roll({
  children,
  lineHeight,
}: {
  readonly children: ReactNode;
  readonly lineHeight?: number;
}): ReactElement {
  const { character } = usePanel();
  const line = lineHeight ?? character.height;
  const [box, content] = [useRef<BoxHandle>(null), useRef<BoxHandle>(null)];
  const { height, isVisible } = useBoxMetrics(box);
  const total = useBoxMetrics(content).height;
  const hidden = isVisible ? Math.max(0, total - height) : 0;
  const step = useTravel({
    steps: Math.ceil(hidden / line),
    mode: 'rewind',
    interval: LINE_MS,
    pause: LINE_MS,
  });
  return (
    <Box flexDirection="column" overflow="hidden" ref={box}>
      <Box flexDirection="column" top={-Math.min(hidden, step * line)} ref={content}>
        {children}
      </Box>
    </Box>
  );
}
