import { useApp } from '@nematic/react';
import { useCallback } from 'react';

/** Calls the app's code, which may throw or reject. */
export type Run = (callback: () => unknown) => void;

export function useGuarded(): Run {
  const { reportError } = useApp();
  return useCallback((callback) => void (async () => callback())().catch(reportError), [reportError]);
}
