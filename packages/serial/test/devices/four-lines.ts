/** A module as firmware reaches it over DB4 to DB7: two strobes a byte, whatever mode the chip is in. */
export function fourLinesTo(module) {
  function strobe(kind, nibble) {
    module.setPins({ rs: kind === 'data', rw: nibble === null, nibble });
    module.setPins({ e: 1 });
    const answer = module.readPins();
    module.setPins({ e: 0 });
    return answer >> 4;
  }
  return {
    panel: module.panel,
    write(kind, byte) {
      strobe(kind, byte >> 4);
      strobe(kind, byte & 15);
    },
    read: (kind) => (strobe(kind, null) << 4) | strobe(kind, null),
  };
}
