import type { Run } from '../parts/use-guarded.ts';
import { type Editor, type EditorText, shownWhole } from './editor.ts';

/** One of the app's values, with the rules for editing it. */
export interface Setting<Value = unknown> {
  readonly value: Value;
  /** The value as it is shown when it is not being edited. */
  readonly text: string;
  readonly editor: Editor<Value, unknown>;
  /** Tells apart the editors that one item can have. An edit ends when it changes, since the draft would not fit. */
  readonly variant?: unknown;
  /** Reports every step. */
  readonly isLive?: boolean;
  onChange?(value: Value): unknown;
  /** `Object.is` by default. */
  isSame?(a: Value, b: Value): boolean;
}

/** One edit, from opening to saving. It tells the app only what the user has chosen. */
export class Edit {
  readonly #run: Run;
  #setting: Setting;
  #draft: unknown;
  /** Moving the caret changes nothing, so the draft goes on following the app's value. */
  #progress: 'untouched' | 'moved' | 'changed' = 'untouched';
  /** The app's value before the user changed it. */
  #original: unknown;
  #hasReported = false;
  /** Reported values that the app has not yet given back. */
  readonly #unanswered: unknown[] = [];
  hasTyped = false;

  constructor(setting: Setting, run: Run) {
    this.#run = run;
    this.#setting = setting;
    this.#original = setting.value;
    this.#draft = setting.editor.start(setting.value);
  }

  get setting(): Setting {
    return this.#setting;
  }

  get draft(): unknown {
    return this.#draft;
  }

  get isChanged(): boolean {
    return this.#progress === 'changed';
  }

  /** What saving would leave the app with. */
  get value(): unknown {
    return this.isChanged ? this.#result() : this.#setting.value;
  }

  /** Takes in the newest props. */
  follow(setting: Setting): void {
    const isNew = !this.#isSame(setting.value, this.#setting.value);
    this.#setting = setting;
    if (isNew && this.#hasReported && !this.#takeAnswer(setting.value)) {
      // The app has overruled a live edit, so neither saving nor cancelling may bring an older value back.
      this.#progress = 'untouched';
      this.#hasReported = false;
    }
    if (this.isChanged || !(isNew || this.#progress === 'untouched')) return;
    this.#progress = 'untouched';
    this.#original = setting.value;
    this.#draft = setting.editor.start(setting.value, this.#draft);
  }

  /** Takes a draft that was turned, typed or erased. */
  change(draft: unknown): void {
    this.#take(draft, this.#setting.value);
  }

  /** Takes a draft whose caret has moved, which is a change only if it altered the result. */
  moveOn(draft: unknown): void {
    this.#take(draft, this.#result());
  }

  save(): void {
    if (this.isChanged) this.#report();
  }

  cancel(): void {
    const [{ onChange }, original] = [this.#setting, this.#original];
    if (this.#hasReported) this.#run(() => onChange?.(original));
  }

  show(): EditorText {
    const { editor, value, text } = this.#setting;
    // No draft can hold a value that is out of range, or not among the options.
    const isOutside = this.#progress === 'untouched' && text !== '' && !this.#isSame(this.#result(), value);
    const shown = isOutside ? text : editor.show(this.#draft);
    return typeof shown === 'object' ? shown : shownWhole(String(shown));
  }

  #take(draft: unknown, unchanged: unknown): void {
    const { editor, isLive } = this.#setting;
    const isPartial = editor.isPartial?.(draft) ?? false;
    const isChange = this.isChanged || isPartial || !this.#isSame(editor.result(draft), unchanged);
    this.#draft = draft;
    this.#progress = isChange ? 'changed' : 'moved';
    if (isLive && isChange && !isPartial) this.#report();
  }

  #report(): void {
    const [{ onChange, value: held }, value] = [this.#setting, this.#result()];
    if (this.#isSame(value, this.#unanswered.length > 0 ? this.#unanswered.at(-1) : held)) return;
    this.#hasReported = true;
    this.#unanswered.push(value);
    this.#run(() => onChange?.(value));
  }

  /** Whether a new value answers a report. An app may answer late, skip some, or round them. */
  #takeAnswer(value: unknown): boolean {
    const exact = this.#unanswered.findIndex((reported) => this.#isSame(reported, value));
    return this.#unanswered.splice(0, Math.max(1, exact + 1)).length > 0;
  }

  #result(): unknown {
    return this.#setting.editor.result(this.#draft);
  }

  #isSame(a: unknown, b: unknown): boolean {
    return (this.#setting.isSame ?? Object.is)(a, b);
  }
}
