import { hex } from '../../hex.ts';
import { type InstructionDecoder, onOff } from '../chip.ts';

const TWO_OPERANDS: ReadonlyMap<number, string> = new Map([
  [0x21, 'Set cursor pointer'],
  [0x22, 'Set offset register'],
  [0x24, 'Set address pointer'],
  [0x40, 'Set text home'],
  [0x41, 'Set text area'],
  [0x42, 'Set graphic home'],
  [0x43, 'Set graphic area'],
]);
const MODES = ['OR', 'XOR', undefined, 'AND', 'text attribute'];
const POINTER_STEPS = ['increment', 'decrement', 'stay'];

/** The name of a command in Toshiba's table, or the RA6963's Screen Reverse. Undefined for a code that is not there. */
export function commandName(byte: number): string | undefined {
  if (byte < 0x80) return TWO_OPERANDS.get(byte);
  const low = byte & 0x0f;
  switch (byte & 0xf0) {
    case 0x80:
      return MODES[low & 7] && `Mode set: ${MODES[low & 7]}, ${low & 8 ? 'CG RAM' : 'CG ROM'}`;
    case 0x90:
      return `Display mode: graphics ${onOff(low & 8)}, text ${onOff(low & 4)}, cursor ${onOff(low & 2)}, blink ${onOff(low & 1)}`;
    case 0xa0:
      return low < 8 ? `Cursor pattern: ${low + 1}-line` : undefined;
    case 0xb0:
      return ['Auto write', 'Auto read', 'Auto reset'][low];
    case 0xc0:
      return low < 6 ? `Data ${low & 1 ? 'read' : 'write'} and ${POINTER_STEPS[low >> 1]}` : undefined;
    case 0xd0:
      return low === 0 ? 'Screen reverse' : undefined;
    case 0xe0:
      return low === 0 ? 'Screen peek' : low === 8 ? 'Screen copy' : undefined;
    case 0xf0:
      return `Bit ${low & 8 ? 'set' : 'reset'} ${low & 7}`;
    default:
      return undefined;
  }
}

export function t6963cDecoder(): InstructionDecoder {
  let word = 0;
  let isAutoWrite = false;
  return ({ kind, byte }) => {
    if (kind === 'data') {
      word = (word >> 8) | (byte << 8);
      return `${isAutoWrite ? 'Write' : 'Operand'} ${hex(byte)}`;
    }
    isAutoWrite = byte === 0xb0 || (isAutoWrite && byte !== 0xb2);
    const name = commandName(byte);
    if (name === undefined) return `Undefined command ${hex(byte)}`;
    if (byte === 0x21) return `${name} to column ${word & 0x7f}, row ${(word >> 8) & 0x1f}`;
    if (byte === 0x22 || byte === 0x41 || byte === 0x43) return `${name} ${word & 0xff}`;
    return byte < 0x80 ? `${name} ${hex(word, 4)}` : name;
  };
}
