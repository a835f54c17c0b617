import { type BoxHandle, usePanel } from '@nematic/react';
import { type RefObject, useContext, useLayoutEffect, useState } from 'react';
import { ScrollContext } from '../../parts/scroll-context.ts';

/**
 * How far a menu must rise above its Box for one line to be in view. A header that wraps on a small panel must
 * not leave the device with no menu.
 */
export function useLift(ref: RefObject<BoxHandle | null>): number {
  const line = usePanel().character.height;
  const canScroll = useContext(ScrollContext);
  const [lift, setLift] = useState(0);
  useLayoutEffect(() => {
    const box = ref.current;
    if (box === null || canScroll) return;
    const update = () => setLift(Math.max(0, Math.min(line, box.measure().height) - box.roomBelow()));
    update();
    return box.subscribe(update);
  }, [ref, line, canScroll]);
  return lift;
}
