import type { Clock } from '../clock.ts';

type Release = () => void | Promise<void>;

/** The life of one `open`, and all that it acquired. What is left over from it can touch nothing of the next. */
export class Connection {
  readonly #releases: Release[] = [];
  readonly #endListeners = new Set<(reason: Error) => void>();
  #reason: Error | undefined;
  #closing: Promise<void> | undefined;
  #lastTurn: Promise<unknown> = Promise.resolve();

  /** False from its first fault, or from the call to `close`. */
  get isOpen(): boolean {
    return this.#reason === undefined;
  }

  /** Call after each `await`, before acquiring or sending anything more. */
  assertOpen(): void {
    if (this.#reason) throw this.#reason;
  }

  /** Calls back as it ends, or at once if it has. Returns a function that stops listening. */
  onEnd(listener: (reason: Error) => void): () => void {
    if (this.#reason) listener(this.#reason);
    else this.#endListeners.add(listener);
    return () => this.#endListeners.delete(listener);
  }

  /** What is acquired too late is released at once. */
  onClose(release: Release): void {
    this.#releases.push(release);
    if (this.#closing) this.#releaseLast().catch(() => {});
  }

  /** A timer that ends with the connection. Returns a function that cancels. */
  after(clock: Pick<Clock, 'after'>, ms: number, callback: () => void): () => void {
    const cancel = clock.after(ms, () => {
      forget();
      callback();
    });
    const forget = this.onEnd(cancel);
    return () => {
      forget();
      cancel();
    };
  }

  /** Runs a task when the earlier ones have ended, so that their bytes never mix. */
  inTurn<Result>(task: () => Promise<Result>): Promise<Result> {
    const turn = this.#lastTurn.then(task);
    this.#lastTurn = turn.catch(() => {});
    return turn;
  }

  /** Stops its timers and waits. Only the first reason counts. */
  end(reason: Error): void {
    if (this.#reason) return;
    this.#reason = reason;
    for (const listener of this.#endListeners) listener(reason);
    this.#endListeners.clear();
  }

  /** Ends it, and releases in reverse order, going on past a release that fails. */
  close(): Promise<void> {
    this.end(new Error('The device was closed.'));
    this.#closing ??= this.#releaseAll();
    return this.#closing;
  }

  async #releaseLast(): Promise<void> {
    await this.#releases.pop()?.();
  }

  async #releaseAll(): Promise<void> {
    if (this.#releases.length === 0) return;
    try {
      await this.#releaseLast();
    } finally {
      await this.#releaseAll();
    }
  }
}
