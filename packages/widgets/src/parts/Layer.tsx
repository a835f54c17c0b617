import {
  Box,
  type BoxHandle,
  type BoxProps,
  type Cover,
  FocusScope,
  Overlay,
  useBoxMetrics,
} from '@nematic/react';
import { type ReactElement, useRef } from 'react';
import { usePageHold } from './page-hold.ts';

const COVER: Cover = {};

/** A Box over the whole panel that gets keys first, and keeps them from the widgets under it. It is hidden whenever its place in the tree is. */
export function Layer({ children, ...layout }: BoxProps): ReactElement {
  const anchor = useRef<BoxHandle>(null);
  const { hasMeasured } = useBoxMetrics(anchor);
  usePageHold(hasMeasured);
  return (
    <>
      <Box ref={anchor} position="absolute" />
      <Overlay>
        <Box
          position="absolute"
          top={0}
          left={0}
          width="100%"
          height="100%"
          flexDirection="column"
          display={hasMeasured ? 'flex' : 'none'}
          cover={COVER}
          {...layout}
        >
          <FocusScope isActive={hasMeasured}>{children}</FocusScope>
        </Box>
      </Overlay>
    </>
  );
}
