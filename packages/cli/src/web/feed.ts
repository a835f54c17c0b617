import type { FrameStats } from '@nematic/core';
import type { Screen } from '../dev/screen.ts';
import { applyFault } from './faults.ts';
import { InstructionLog } from './instruction-log.ts';
import type { FaultKind, FrameView, PanelView, ServerMessage } from './protocol.ts';
import { glassView, panelView } from './views.ts';
import { WrittenCells } from './written-cells.ts';

const PUBLISH_MS = 25;
const MOST_FRAMES = 60;
/** Long enough to see the damage. */
const REPAIR_AFTER_MS = 1500;

export interface FeedListener {
  isThere(): boolean;
  send(message: ServerMessage): void;
}

/** Tells the pages what happens on one screen, at a rate that they can draw. */
export class Feed {
  readonly view: PanelView;
  readonly #screen: Screen;
  readonly #listener: FeedListener;
  readonly #log: InstructionLog;
  readonly #written: WrittenCells;
  #frames: FrameView[] = [];
  #frameCount = 0;
  #published = 0;
  #publishTimer: NodeJS.Timeout | undefined;
  #blinkTimer: NodeJS.Timeout | undefined;
  #repairTimer: NodeJS.Timeout | undefined;
  #isClosed = false;

  constructor(screen: Screen, listener: FeedListener) {
    this.view = panelView(screen);
    this.#screen = screen;
    this.#listener = listener;
    this.#log = new InstructionLog(screen.panel);
    this.#written = new WrittenCells(screen.mirror, this.view.cell);
    screen.on('batch', (sent, shown) => {
      this.#log.add(sent, sent === shown);
      this.#written.add(shown);
      this.#publishSoon();
    });
    screen.on('frame', (stats) => this.#addFrame(stats));
  }

  /** The glass and the recent frames, for a page that has just opened. */
  present(): ServerMessage {
    return this.#message(
      [],
      this.#frames.filter(({ number }) => number <= this.#published),
    );
  }

  injectFault(kind: FaultKind): void {
    if (this.#screen.hasDevice) throw new Error('A fault cannot be injected into a real display.');
    applyFault(this.#screen.mirror.emulator.module, kind);
    this.#publishSoon();
    clearTimeout(this.#repairTimer);
    this.#repairTimer = setTimeout(() => this.#screen.repair(), REPAIR_AFTER_MS);
  }

  close(): void {
    this.#isClosed = true;
    for (const timer of [this.#publishTimer, this.#blinkTimer, this.#repairTimer]) clearTimeout(timer);
  }

  #addFrame(stats: FrameStats): void {
    const instructions = this.#log.take();
    if (stats.writes === 0) return;
    this.#frames = [
      ...this.#frames.slice(1 - MOST_FRAMES),
      { ...stats, number: ++this.#frameCount, instructions },
    ];
  }

  #publishSoon(): void {
    if (!this.#isClosed) this.#publishTimer ??= setTimeout(() => this.#publish(), PUBLISH_MS);
  }

  #publish(): void {
    const frames = this.#frames.filter(({ number }) => number > this.#published);
    this.#publishTimer = undefined;
    this.#published = this.#frameCount;
    if (this.#listener.isThere()) this.#listener.send(this.#message(this.#written.take(), frames));
    else this.#written.skip();
  }

  #message(written: readonly number[], frames: readonly FrameView[]): ServerMessage {
    const glass = this.#screen.mirror.emulator.glass();
    // A blink is the chip's own doing, so no write announces it.
    clearTimeout(this.#blinkTimer);
    if (glass.blinkMs !== undefined)
      this.#blinkTimer = setTimeout(() => this.#publishSoon(), glass.blinkMs / 8);
    return { type: 'glass', id: this.view.id, glass: glassView(this.#screen, glass, written), frames };
  }
}
