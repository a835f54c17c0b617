import { type BoxHandle, type BoxMetrics, useMeasured } from '@nematic/react';
import type { RefObject } from 'react';

const isVisible = (metrics: BoxMetrics) => metrics.isVisible;

/** Whether any of a Box can be seen. A move or a change of size renders nothing. */
export function useIsVisible(box: RefObject<BoxHandle | null>): boolean {
  return useMeasured(box, isVisible);
}
