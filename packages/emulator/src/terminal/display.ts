import { Console } from 'node:console';
import { stripVTControlCharacters } from 'node:util';
import { type Clock, printable, systemClock } from '@nematic/core';
import type { Glass } from '../glass.ts';
import { glassToText } from '../picture/text.ts';
import { fitGlass } from './fit.ts';
import { LiveRegion, type Pane, type TerminalStream } from './live-region.ts';
import { shareOn } from './shared.ts';

export type { TerminalStream };

/** The glass of one module, shown on a stream. */
export interface TerminalDisplay {
  /** Says that the glass may have changed. `read` is called when it is time to draw, and again at each blink. */
  show(read: () => Glass): void;
  /** Shows these lines under the glass. Colour codes in them are kept, and other control characters are not. */
  setStatus(lines: readonly string[]): void;
  /** Leaves the last picture there, and gives the terminal back. */
  close(): void;
}

const FRAME_MS = 33;
/** An error's lines may squeeze the picture, but not push it out. */
const STATUS_SHARE = 2 / 3;
// biome-ignore lint/suspicious/noControlCharactersInRegex: it finds the colour codes
const COLOR_CODE = /(\x1b\[[\d;]*m)/;

function safeLines(lines: readonly string[], hasColor: boolean): string[] {
  const plain = (text: string) => printable(stripVTControlCharacters(text).replace(/\p{Cc}/gu, ' '));
  return lines
    .flatMap((line) => line.split(/\r?\n/))
    .map((line) => {
      const parts = line.split(COLOR_CODE);
      if (!hasColor || parts.length === 1) return plain(line);
      return `${parts.map((part, index) => (index % 2 ? part : plain(part))).join('')}\x1b[0m`;
    });
}

/** For a pipe or a file: each distinct screen, one after another. */
function plainDisplay(stream: TerminalStream): TerminalDisplay {
  // A console ignores a closed pipe, where a bare write would end the process.
  const output = new Console(stream);
  const last = { screen: '', status: '' };
  function print(part: keyof typeof last, text: string): void {
    if (text !== last[part] && text !== '') output.log('%s', text);
    last[part] = text;
  }
  return {
    show: (read) => print('screen', glassToText(read())),
    setStatus: (lines) => print('status', safeLines(lines, false).join('\n')),
    close() {},
  };
}

function liveDisplay(stream: TerminalStream, clock: Clock): TerminalDisplay {
  const depth = process.env.NO_COLOR ? 1 : (stream.getColorDepth?.() ?? 1);
  const color = depth >= 24 || (depth > 1 && 256);
  const { value: region, release } = shareOn(stream, 'liveRegion', () => new LiveRegion(stream));
  const startMs = clock.now();
  let readGlass: (() => Glass) | undefined;
  let status: string[] = [];
  let blinkMs: number | undefined;
  let drawnMs = Number.NEGATIVE_INFINITY;
  let cancelTimer: (() => void) | undefined;
  let isClosed = false;

  const pane: Pane = ({ width, height }) => {
    const below = status.slice(0, Math.floor(height * STATUS_SHARE));
    const glass = readGlass?.();
    blinkMs = glass?.blinkMs;
    const room = { width, height: height - below.length };
    return [...(glass ? fitGlass(glass, room, color).slice(0, room.height) : []), ...below];
  };
  region.add(pane);

  function draw(): void {
    drawnMs = clock.now();
    region.redraw();
    cancelTimer =
      blinkMs === undefined ? undefined : clock.after(blinkMs - ((drawnMs - startMs) % blinkMs) + 1, draw);
  }

  function requestDraw(): void {
    if (isClosed) return;
    cancelTimer?.();
    const waitMs = drawnMs + FRAME_MS - clock.now();
    if (waitMs > 0) cancelTimer = clock.after(waitMs, draw);
    else draw();
  }

  return {
    show(read) {
      readGlass = read;
      requestDraw();
    },
    setStatus(lines) {
      if (lines.length === 0 && status.length === 0) return;
      status = safeLines(lines, color !== false);
      requestDraw();
    },
    close() {
      if (isClosed) return;
      isClosed = true;
      cancelTimer?.();
      region.retire(pane);
      release();
    },
  };
}

/** Shows a glass on a stream: redrawn in place on a terminal, and screen after screen elsewhere. */
export function terminalDisplay(
  stream: TerminalStream = process.stdout,
  clock: Clock = systemClock,
): TerminalDisplay {
  return stream.isTTY && process.env.TERM !== 'dumb' ? liveDisplay(stream, clock) : plainDisplay(stream);
}
