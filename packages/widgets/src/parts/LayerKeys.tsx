import { type BoxHandle, type Key, type KeyHandler, useInput } from '@nematic/react';
import { type ReactElement, type ReactNode, useRef } from 'react';
import { Box } from './elements.ts';
import { unlessCovered } from './unless-covered.ts';

interface LayerKeysProps {
  /** Whether `onKey` has a use for a key. */
  readonly uses: (key: Key) => boolean;
  readonly onKey: KeyHandler;
  readonly children?: ReactNode;
}

/** Listens within a `Layer`, for as long as nothing covers the layer. Its children hear keys first. */
export function LayerKeys({ uses, onKey, children }: LayerKeysProps): ReactElement {
  const top = useRef<BoxHandle>(null);
  useInput((key, press) => {
    const act = () => {
      onKey(key, press);
      return true;
    };
    return uses(key) && unlessCovered(top.current, act);
  });
  return (
    <>
      {children}
      <Box ref={top} position="absolute" />
    </>
  );
}
