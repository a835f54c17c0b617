/**
 * The graphics of a 3D printer's TFT that imitates an ST7920, as BigTreeTech's firmware behaves: it drops dots
 * while graphics are off, ignores the scroll, and after word 15 goes to the start of another row.
 */
export class PrinterScreen {
  readonly picture = { width: 128, height: 64, data: new Uint8Array(128 * 64) };
  #functionSet = 0;
  #isInGraphics = false;
  #awaitsWord = false;
  #byte = 0;
  #y = 0;

  take(writes): void {
    for (const { kind, byte } of writes) {
      if (kind === 'command') this.#command(byte);
      else if (kind === 'data' && this.#isInGraphics && this.#functionSet & 2) this.#draw(byte);
    }
  }

  #command(byte: number): void {
    if (byte >> 5 === 1) this.#functionSet = byte;
    if (byte < 0x80) return;
    this.#isInGraphics = (this.#functionSet & 4) !== 0;
    if (!this.#isInGraphics) return;
    this.#y = this.#awaitsWord ? this.#y + (byte & 8) * 4 : byte & 0x3f;
    this.#byte = (byte & 7) * 2;
    this.#awaitsWord = !this.#awaitsWord;
  }

  #draw(byte: number): void {
    for (let dot = 0; dot < 8; dot++)
      this.picture.data[this.#y * 128 + this.#byte * 8 + dot] = (byte >> (7 - dot)) & 1;
    if (++this.#byte < 16) return;
    this.#byte = 0;
    this.#y = this.#y < 32 ? this.#y + 32 : 16;
  }
}
