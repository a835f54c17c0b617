/** An app's text must not act on the terminal that shows a message about it, nor reorder the words around it. */
export function printable(text: string): string {
  return text.replace(/\p{Bidi_Control}/gu, '').replace(/[^\P{Cc}\n\t]|[\u2028\u2029]/gu, '\uFFFD');
}

/** Where a warning goes when the app has no `onWarning`. */
export function printWarning(message: string): void {
  console.warn(`nematic: ${printable(message)}`);
}
