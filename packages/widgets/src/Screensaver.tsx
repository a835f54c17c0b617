import { useIdle, useInput } from '@nematic/react';
import type { ReactNode } from 'react';
import { asElements } from './parts/as-elements.tsx';
import { Layer } from './parts/Layer.tsx';

/** The props of {@link Screensaver}. */
export interface ScreensaverProps {
  /** Milliseconds without a key, after which it covers the panel. Leaving it out uncovers the panel. */
  readonly idleTimeout?: number;
  /** Mounted while it covers the panel. With none, the panel is blank. */
  readonly children?: ReactNode;
}

/** Covers the panel when it is left alone. The key that ends it does nothing else. */
export function Screensaver({ idleTimeout, children }: ScreensaverProps): ReactNode {
  const { isIdle } = useIdle(idleTimeout || null);
  useInput(() => true, { capture: true, allKeys: true, isActive: isIdle });
  return isIdle && <Layer opaque>{asElements(children)}</Layer>;
}
