import { type Backend, FatalError } from '../backend.ts';
import type { Clock } from '../clock.ts';
import { type Deferred, deferred } from '../deferred.ts';
import { toError } from '../errors.ts';
import type { Frame } from '../frame.ts';
import type { AnyKey, PressOptions } from '../input.ts';
import type { Panel } from '../panel.ts';
import type { Planner } from '../planner.ts';
import { Link } from './link.ts';
import { Pause } from './pause.ts';
import { RetryLoop } from './retry-loop.ts';
import { type FrameStats, Sender } from './sender.ts';
import { TaskYielder } from './task-yielder.ts';
import { WarningFilter } from './warning-filter.ts';

/** None of the callbacks but `takeFrame` may throw. */
export interface SchedulerOptions {
  readonly panel: Panel;
  readonly backend: Backend;
  readonly planner: Planner;
  readonly clock: Clock;
  readonly canRead?: boolean;
  readonly maxFps?: number;
  readonly repairEveryMs?: number;
  readonly timeoutMs?: number;
  /** Called only when the bus is free, so a frame that would be dropped is never painted. */
  takeFrame(): Frame;
  onKey(key: AnyKey, how?: PressOptions): void;
  /** Called once for each cause of an outage. */
  onError(error: Error): void;
  /** Called for a fault that no retry can mend. Nothing more is sent. */
  onFatal(error: Error): void;
  onWarning(message: string): void;
  onFrame?(stats: FrameStats): void;
}

/** How long the next try waits for an `open` that timed out. One that never ends must not darken the display for good. */
const LATE_OPEN_MS = 60_000;

/** The one owner of time and I/O: it keeps one batch in flight, and the newest frame wins. */
export class Scheduler {
  readonly #options: SchedulerOptions;
  readonly #link: Link;
  readonly #sender: Sender;
  readonly #retries: RetryLoop;
  readonly #pause: Pause;
  readonly #yielder = new TaskYielder();
  readonly #warnings = new WarningFilter();

  #commits = 0;
  #wantsFrame = false;
  #wantsRepair = false;
  #fault: Error | undefined;
  #fatal: Error | undefined;
  #hasOpened = false;
  #isClosing = false;
  #nextFrameAt: number | undefined;

  #running: Promise<void> | undefined;
  #cancelRepairTimer: (() => void) | undefined;
  /** Who waits for the frame that is yet to be taken, and who for the one that is on its way. */
  #awaitingNext: Deferred | undefined;
  #awaitingSent: Deferred | undefined;

  constructor(options: SchedulerOptions) {
    const { panel, clock, backend, planner, canRead = false, timeoutMs } = options;
    this.#options = options;
    const fail = (error: Error) => {
      this.#fault ??= error;
      this.#wake();
    };
    this.#link = new Link(
      backend,
      { panel, clock, press: options.onKey, warn: options.onWarning, fail },
      timeoutMs,
    );
    this.#sender = new Sender(this.#link, planner, canRead);
    this.#retries = new RetryLoop(clock, options.onError);
    this.#pause = new Pause(clock);
  }

  get isInOutage(): boolean {
    return this.#retries.isInOutage && this.#running !== undefined;
  }

  /** Notes a commit. */
  invalidate(): void {
    if (this.#isClosing) return;
    this.#commits++;
    this.#wantsFrame = true;
    this.#wake();
  }

  /** Resolves when the glass shows every commit so far. */
  flush(): Promise<void> {
    if (this.#fatal) return Promise.reject(this.#fatal);
    if (this.#running === undefined) return Promise.resolve();
    if (this.#wantsFrame) {
      this.#awaitingNext ??= deferred();
      return this.#awaitingNext.promise;
    }
    this.#awaitingSent ??= deferred();
    return this.#awaitingSent.promise;
  }

  requestRepair(): void {
    if (this.#isClosing) return;
    this.#wantsRepair = true;
    this.#wantsFrame = true;
    this.#wake();
  }

  /** Sends the last commit if the device is working, and releases it. */
  async close(): Promise<void> {
    this.#isClosing = true;
    this.#cancelRepairTimer?.();
    this.#pause.end();
    this.#retries.stop();
    await this.#running;
    await this.#link.close().catch((error) => this.#options.onError(toError(error)));
  }

  #wake(): void {
    this.#running ??= this.#run();
  }

  async #run(): Promise<void> {
    // Commits of one tick become one frame.
    await undefined;
    try {
      while (this.#hasWork()) {
        await this.#retries.run(
          () => this.#catchUp(),
          (error) => this.#dropConnection(error),
        );
      }
    } catch (error) {
      this.#fatal = toError(error);
      this.#releaseWaiters(this.#fatal);
      this.#options.onFatal(this.#fatal);
    }
    this.#running = undefined;
    this.#releaseWaiters();
  }

  async #catchUp(): Promise<void> {
    while (this.#hasWork()) {
      if (this.#fault) throw this.#fault;
      if (!this.#link.isOpen) await this.#open();
      else if (this.#nextFrameAt !== undefined) await this.#keepToFrameRate(this.#nextFrameAt);
      else {
        await this.#sendNewest();
        await this.#yielder.round();
      }
    }
  }

  #hasWork(): boolean {
    if (this.#fatal || (this.#isClosing && this.#retries.isInOutage)) return false;
    return this.#wantsFrame || this.#fault !== undefined;
  }

  async #keepToFrameRate(nextFrameAt: number): Promise<void> {
    this.#nextFrameAt = undefined;
    const waitMs = nextFrameAt - this.#options.clock.now();
    if (waitMs > 0 && !this.#isClosing) await this.#pause.wait(waitMs);
  }

  async #open(): Promise<void> {
    const late = this.#link.takeLateOpen();
    if (late) {
      let isWaiting = true;
      void late.then(() => isWaiting && this.#pause.end());
      await this.#pause.wait(LATE_OPEN_MS);
      isWaiting = false;
      return;
    }
    await this.#link.open();
    this.#hasOpened = true;
  }

  async #sendNewest(): Promise<void> {
    const { clock, maxFps, onFrame, onWarning } = this.#options;
    const frame = this.#takeFrame();
    const wantsRepair = this.#wantsRepair;
    const framesDropped = Math.max(0, this.#commits - 1);
    this.#commits = 0;
    this.#wantsFrame = this.#wantsRepair = false;
    this.#awaitingSent ??= this.#awaitingNext;
    if (this.#awaitingNext !== this.#awaitingSent) this.#awaitingNext?.resolve(this.#awaitingSent?.promise);
    this.#awaitingNext = undefined;

    const startedAt = maxFps ? clock.now() : 0;
    const { reason, writes, busUs, planUs, warnings } = await this.#sender.send(frame, wantsRepair);
    if (this.#fault) return;
    this.#retries.endOutage();
    if (maxFps && writes > 0) this.#nextFrameAt = startedAt + 1000 / maxFps;
    if (reason !== 'update') this.#armRepairTimer();
    for (const message of this.#warnings.fresh(warnings)) onWarning(message);
    onFrame?.({ reason, writes, busUs, planUs, framesDropped });
    this.#awaitingSent?.resolve();
    this.#awaitingSent = undefined;
  }

  #takeFrame(): Frame {
    try {
      return this.#options.takeFrame();
    } catch (cause) {
      throw new FatalError(`A frame could not be painted: ${toError(cause).message}`, { cause });
    }
  }

  #armRepairTimer(): void {
    const { clock, repairEveryMs } = this.#options;
    this.#cancelRepairTimer?.();
    if (repairEveryMs === undefined || this.#isClosing) return;
    this.#cancelRepairTimer = clock.after(repairEveryMs, () => this.requestRepair());
  }

  async #dropConnection(error: Error): Promise<void> {
    this.#sender.forget();
    this.#wantsFrame = true;
    // A script that waits on a device that was never there should hear why, not hang.
    if (!this.#hasOpened) this.#releaseWaiters(error);
    // Closing comes first, so that the old connection can report no further fault.
    const closing = this.#link.close();
    this.#fault = undefined;
    await closing;
  }

  #releaseWaiters(error?: Error): void {
    for (const waiter of [this.#awaitingSent, this.#awaitingNext]) {
      if (error) waiter?.reject(error);
      else waiter?.resolve();
    }
    this.#awaitingSent = this.#awaitingNext = undefined;
  }
}
