export const hex = (byte: number) => `0x${byte.toString(16).padStart(2, '0')}`;
