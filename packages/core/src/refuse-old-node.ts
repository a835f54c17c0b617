import { cannotWork, nodeAdvice } from './node-version.ts';

if (typeof process === 'object' && cannotWork()) {
  const error = new Error(nodeAdvice());
  // The frames would only bury the advice.
  error.stack = `Error: ${error.message}`;
  throw error;
}
