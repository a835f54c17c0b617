import { Checks, useApp, useLatest } from '@nematic/react';
import { useLayoutEffect, useState } from 'react';

export type Loader<Item> = (signal: AbortSignal) => readonly Item[] | PromiseLike<readonly Item[]>;

interface Loaded<Item> {
  /** Those of the last visit stay until the new ones come. */
  readonly items?: readonly Item[];
  /** Given after a failure. */
  readonly retry?: () => void;
}

/** Loads each time that the component is shown. A new function alone does not load again. */
export function useLoaded<Item>(loader: Loader<Item> | undefined): Loaded<Item> {
  const { reportError } = useApp();
  const latest = useLatest(loader);
  const [loaded, setLoaded] = useState<Loaded<Item>>({});
  const isWanted = loader !== undefined;
  useLayoutEffect(() => {
    if (!isWanted) return;
    const visit = new AbortController();
    async function load(): Promise<void> {
      try {
        const coming = latest.current?.(visit.signal);
        const items = Array.isArray(coming) ? coming : await coming;
        new Checks('<Menu.List>').list('what was loaded', items, 'an array');
        if (!visit.signal.aborted) setLoaded({ items });
      } catch (error) {
        if (visit.signal.aborted) return;
        setLoaded({ retry });
        reportError(error);
      }
    }
    function retry(): void {
      setLoaded({});
      void load();
    }
    setLoaded((before) => (before.retry ? {} : before));
    void load();
    return () => visit.abort();
  }, [isWanted, latest, reportError]);
  return loaded;
}
