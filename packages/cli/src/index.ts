import type { KeypadKeys } from '@nematic/core';
import type { RenderOptions } from '@nematic/react';

/** The default export of `nematic.config.ts`: the options of `render`, for the `nematic` command. */
export type Config = RenderOptions & {
  /** The keys of the pad on the page of `nematic dev`: the table that `keypad()` takes. */
  readonly pad?: KeypadKeys;
  /** How long a stop may take under `nematic run` and in a built app. 5000 by default. */
  readonly stopTimeoutMs?: number;
};
