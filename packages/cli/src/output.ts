import { printable } from '@nematic/core';

export { printable };

const STYLES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33 } as const;

/** Bits of colour that a stream should get: 1 for a pipe, and under NO_COLOR. */
export function colorDepth(stream: NodeJS.WriteStream): number {
  return stream.isTTY && !process.env.NO_COLOR ? stream.getColorDepth() : 1;
}

export function styled(
  style: keyof typeof STYLES,
  text: string,
  stream: NodeJS.WriteStream = process.stdout,
): string {
  return colorDepth(stream) > 1 ? `\x1b[${STYLES[style]}m${text}\x1b[0m` : text;
}

export function print(...lines: readonly string[]): void {
  process.stdout.write(`${lines.join('\n')}\n`);
}

export function printError(message: string): void {
  process.stderr.write(`${styled('red', 'nematic:', process.stderr)} ${printable(message)}\n`);
}

export function printNote(message: string): void {
  process.stderr.write(`${styled('dim', 'nematic:', process.stderr)} ${printable(message)}\n`);
}

/** Breaks a text between words to fit the terminal. A pipe gets each line whole. */
export function wrapped(text: string, indent = ''): string[] {
  const width = (process.stdout.columns ?? 0) - indent.length;
  const lines =
    width > 0 ? text.match(new RegExp(`\\S.{0,${width - 1}}(?=\\s|$)|\\S{${width}}`, 'gu')) : null;
  return (lines ?? text.split('\n')).map((line) => indent + line);
}

/** Lines up rows of cells. */
export function columns(rows: readonly (readonly string[])[]): string[] {
  const widthOf = (column: number) => Math.max(...rows.map((row) => row[column]?.length ?? 0));
  return rows.map((row) =>
    row
      .map((cell, column) => cell.padEnd(widthOf(column)))
      .join('  ')
      .trimEnd(),
  );
}
