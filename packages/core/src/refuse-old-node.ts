import { cannotWork, nodeAdvice } from './node-version.ts';

if (typeof process === 'object' && cannotWork()) {
  const error = new Error(nodeAdvice());
  // A stack trace would only hide the advice.
  error.stack = `Error: ${error.message}`;
  throw error;
}
