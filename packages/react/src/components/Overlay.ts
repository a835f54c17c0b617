import { type ReactNode, useMemo } from 'react';
import { useServices } from '../app/services.ts';
import { hostElement } from './host-element.ts';

const WHOLE_PANEL = {
  position: 'absolute',
  left: 0,
  top: 0,
  width: '100%',
  height: '100%',
  flexDirection: 'column',
};

interface OverlayProps {
  /** Each new value lifts it above the overlays that have opened since. */
  readonly raisedBy?: unknown;
  readonly children?: ReactNode;
}

/** Lays its children out in a clear column the size of the panel, over the app and over older overlays. */
export function Overlay({ raisedBy, children }: OverlayProps): ReactNode {
  const { portal, nextRank } = useServices();
  const layer = useMemo(nextRank, [raisedBy]);
  return portal(hostElement('box', { ...WHOLE_PANEL, layer, children }));
}
