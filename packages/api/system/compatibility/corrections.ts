export interface Correction {
  /** The heading in docs/upgrading.md that says what a user must do. */
  name: string;
  /**
   * The snapshots whose dots may differ from the release's. Their text rows must still match. A snapshot's
   * name is `scene / panel / step`, such as `menu / ssd1306 / 2 down`.
   */
  snapshots: RegExp;
  /** Pins the corrected dots, so that a later change to them fails too. Start with '': the failure gives it. */
  digest: string;
}

/** The wrong results of the release that have been corrected. Nothing else may differ from it. */
export const CORRECTIONS: Correction[] = [];
