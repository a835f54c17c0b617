import { type BoxHandle, roomBelow } from '@nematic/react';
import { type RefObject, useContext, useLayoutEffect, useState } from 'react';
import { ScrollContext } from '../../parts/scroll-context.ts';

/**
 * How far a menu must rise above its Box for one line to be in view. A header that wraps on a small panel must
 * not leave the device with no menu.
 */
export function useLift(ref: RefObject<BoxHandle | null>, line: number): number {
  const canScroll = useContext(ScrollContext);
  const [lift, setLift] = useState(0);
  useLayoutEffect(() => {
    const box = ref.current;
    if (box === null || canScroll) return;
    const update = () => setLift(Math.max(0, Math.min(line, box.measure().height) - roomBelow(box)));
    update();
    return box.subscribe(update);
  }, [ref, line, canScroll]);
  return lift;
}
