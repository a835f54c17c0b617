import { Checks, type Clock } from '@nematic/core';
import { useLayoutEffect, useState } from 'react';
import { useServices } from '../app/services.ts';
import { useLatest } from './use-latest.ts';

function checkedMs(hook: string, ms: unknown, least: number): number {
  if (typeof ms === 'number' && !Number.isNaN(ms)) return Math.max(least, ms);
  throw new Checks(`${hook}()`).wrong('the time', ms, 'a number of milliseconds');
}

function useAlarm(callback: () => unknown, ms: number | null, repeats: boolean): void {
  const { ticker } = useServices();
  const latest = useLatest(callback);
  useLayoutEffect(() => {
    if (ms === null) return;
    return ticker.schedule(ticker.now() + ms, repeats ? ms : undefined, () => latest.current());
  }, [ticker, ms, repeats, latest]);
}

/** Calls back at an interval, without drift. `null` pauses it. In tests it follows the virtual clock. */
export function useInterval(callback: () => unknown, ms: number | null): void {
  useAlarm(callback, ms === null ? ms : checkedMs('useInterval', ms, 1), true);
}

/** Calls back once. A new delay starts it again, and `null` cancels it. In tests it follows the virtual clock. */
export function useTimeout(callback: () => unknown, ms: number | null): void {
  useAlarm(callback, ms === null ? ms : checkedMs('useTimeout', ms, 0), false);
}

/** The options of {@link useAnimation}. */
export interface AnimationOptions {
  /** Milliseconds a frame: 100 by default. */
  readonly interval?: number;
  /** False stops it. It starts again from frame 0. */
  readonly isActive?: boolean;
}

/** The state of an animation. */
export interface Animation {
  /** Frames since it started. */
  readonly frame: number;
}

/** Renders again at each beat of the app's one clock, so that animations of like intervals share their writes. */
export function useAnimation({ interval = 100, isActive = true }: AnimationOptions = {}): Animation {
  const { ticker } = useServices();
  const ms = checkedMs('useAnimation', interval, 1);
  const [frame, setFrame] = useState(0);
  useLayoutEffect(() => {
    if (!isActive) return;
    const beat = () => Math.floor(ticker.now() / ms + 1e-6);
    const first = beat();
    const stop = ticker.schedule((first + 1) * ms, ms, () => setFrame(beat() - first));
    return () => {
      stop();
      setFrame(0);
    };
  }, [ticker, ms, isActive]);
  return { frame: isActive ? frame : 0 };
}

/** The date and time, renewed just as each second (or each `ms`) turns. In tests it follows the virtual clock. */
export function useNow(ms = 1000): Date {
  const { clock, ticker } = useServices();
  const step = checkedMs('useNow', ms, 1);
  const [now, setNow] = useState(() => new Date(clock.date()));
  // One beat at a time, because the calendar can be set while the app runs.
  useLayoutEffect(() => {
    const isOld = Math.floor(clock.date() / step) !== Math.floor(now.getTime() / step);
    const wait = isOld ? 0 : step - (clock.date() % step);
    return ticker.schedule(ticker.now() + wait, undefined, () => setNow(new Date(clock.date())));
  }, [clock, ticker, step, now]);
  return now;
}

/** The app's source of time, which is virtual in tests. */
export function useClock(): Clock {
  return useServices().clock;
}
