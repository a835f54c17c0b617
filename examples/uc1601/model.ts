// The UC1601S as the emulator sees it. Only the emulator loads this file.
import type { GraphicPanel } from 'nematic';
import type { Chip, ChipModel } from 'nematic/driver';

const COLUMNS = 132;
const AFTER_RESET = {
  page: 0,
  column: 0,
  startLine: 0,
  isOn: false,
  isUpright: false,
  awaitsContrast: false,
};
/** Commands that only tune the glass: temperature, power, addressing, frame rate, polarity, no operation and bias. */
const TUNING = [0x24, 0x2e, 0x89, 0xa0, 0xa6, 0xe3, 0xe8, 0xe9, 0xea, 0xeb];

export const model: ChipModel = {
  build(panel, report) {
    const { width, height, columnOffset = 0 } = panel as GraphicPanel;
    const ram = new Uint8Array(COLUMNS * 8);
    let state = { ...AFTER_RESET };
    const chip: Chip = {
      memories: { ram },
      powerOn(junk) {
        junk.fill(ram);
        state = { ...AFTER_RESET };
      },
      command(byte) {
        if (state.awaitsContrast) state.awaitsContrast = false;
        else if (byte === 0x81) state.awaitsContrast = true;
        else if (byte === 0xe2) state = { ...AFTER_RESET };
        else if (byte >> 4 === 0x0) state.column = (state.column & 0xf0) | byte;
        else if (byte >> 4 === 0x1) state.column = (state.column & 0x0f) | ((byte & 0x0f) << 4);
        else if (byte >> 6 === 0x1) state.startLine = byte & 0x3f;
        else if (byte >> 3 === 0xb0 >> 3) state.page = byte & 7;
        else if (byte >> 3 === 0xc0 >> 3) state.isUpright = (byte & 4) !== 0;
        else if (byte >> 1 === 0xae >> 1) state.isOn = byte === 0xaf;
        else if (!TUNING.includes(byte))
          report('undefined-command', `The model has no command 0x${byte.toString(16)}.`);
        return 0;
      },
      data(byte) {
        if (state.column >= COLUMNS) report('beyond-ram', `There is no column ${state.column}.`);
        else ram[state.page * COLUMNS + state.column++] = byte;
        return 0;
      },
    };
    function view() {
      const data = new Uint8Array(width * height);
      for (let y = 0; state.isOn && y < height; y++) {
        const line = ((state.isUpright ? y : height - 1 - y) + state.startLine) % 64;
        for (let x = 0; x < width; x++)
          data[y * width + x] = (ram[(line >> 3) * COLUMNS + columnOffset + x] >> (line & 7)) & 1;
      }
      return { dots: { width, height, data }, isOn: state.isOn };
    }
    return { chips: [chip], view };
  },
};
