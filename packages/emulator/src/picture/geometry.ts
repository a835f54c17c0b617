import { findPort, type Panel, parallelPortOf, type Size } from '@nematic/core';

/** A rectangle, from the top left corner of the circuit board. */
export interface Rect extends Size {
  readonly x: number;
  readonly y: number;
}

/** Where the parts of a module lie when it is held upright, in millimetres or in pixels. */
export interface ModuleGeometry {
  readonly board: Rect;
  readonly bezel: Rect;
  /** The glass that the bezel leaves open. */
  readonly window: Rect;
  readonly dot: Size;
  /** The left edge of each column of dots. */
  readonly dotXs: readonly number[];
  /** The top edge of each row of dots. */
  readonly dotYs: readonly number[];
  /** The mounting holes. */
  readonly holes: readonly Rect[];
  /** The solder pads of the header. */
  readonly pads: readonly Rect[];
  /** The length of a millimetre. */
  readonly millimetre: number;
}

const HEADER_PITCH_MM = 2.54;
/** The dots that a look's `cellPitch` spans. */
const CELL: Size = { width: 5, height: 8 };

interface Axis {
  readonly dot: number;
  readonly starts: number[];
  readonly length: number;
  readonly window: number;
  readonly bezel: number;
  readonly board: number;
}

function layOutAxis(panel: Panel, side: keyof Size, count: number, perCell: number, scale?: number): Axis {
  const { look } = panel;
  const unit = scale === undefined ? 1 : scale / look.dotPitch.width;
  // In pixels every dot must be the same whole size, or the grid shimmers.
  const snap = (mm: number) => (scale === undefined ? mm : Math.round(mm * unit));
  const leastGap = scale !== undefined && scale >= 3 ? 1 : 0;
  const pitch = Math.max(snap(look.dotPitch[side]), scale === undefined ? 0 : 1);
  const dot = pitch - Math.max(leastGap, snap(look.dotPitch[side] - look.dot[side]));
  const cellGap = look.cellPitch ? snap(look.cellPitch[side] - CELL[side] * look.dotPitch[side]) : 0;
  const starts = Array.from(
    { length: count },
    (_, index) => index * pitch + Math.floor(index / perCell) * cellGap,
  );
  const length = starts[count - 1] + dot;
  const trueLength = count * look.dotPitch[side] + (count / perCell - 1) * (cellGap / unit);
  const window = length + 2 * snap(Math.max(1, (look.viewArea[side] - trueLength) / 2));
  const rim = Math.max(2, (look.board[side] - look.viewArea[side]) / 2);
  return {
    dot,
    starts,
    length,
    window,
    bezel: window + 2 * snap(Math.min(8, rim * 0.42)),
    board: window + 2 * snap(rim),
  };
}

function headerPins(panel: Panel): number {
  const port = parallelPortOf(panel);
  if (!port) return findPort(panel, 'i2c') ? 4 : 8;
  return port.dataLines.length === 2 ? 16 : 20;
}

/**
 * Lays a module out from its datasheet's measures, for a picture of `dots` before any rotation. The result is in
 * millimetres, or with `scale`, in whole pixels at that many from one dot to the next.
 */
export function moduleGeometry(panel: Panel, dots: Size, scale?: number): ModuleGeometry {
  const isCells = panel.kind === 'character';
  const across = layOutAxis(panel, 'width', dots.width, isCells ? CELL.width : dots.width, scale);
  const down = layOutAxis(panel, 'height', dots.height, dots.height / (isCells ? panel.rows : 1), scale);
  const [x, y] = !isCells && panel.rotation % 180 !== 0 ? [down, across] : [across, down];
  const millimetre = scale === undefined ? 1 : scale / panel.look.dotPitch.width;
  const centred = (width: number, height: number) => ({
    x: (x.board - width) / 2,
    y: (y.board - height) / 2,
    width,
    height,
  });
  const bezel = centred(x.bezel, y.bezel);
  const active = centred(x.length, y.length);

  const edge = Math.min(bezel.y / 2, 2.6 * millimetre);
  const around = (centreX: number, centreY: number, size: number) => ({
    x: centreX - size / 2,
    y: centreY - size / 2,
    width: size,
    height: size,
  });
  const holes = [edge, x.board - edge].flatMap((left) =>
    [edge, y.board - edge].map((top) => around(left, top, edge * 0.95)),
  );
  const pitch = Math.min(HEADER_PITCH_MM * millimetre, (x.board - 6 * edge) / headerPins(panel));
  const firstPad = parallelPortOf(panel)
    ? 3 * edge + pitch / 2
    : x.board / 2 - ((headerPins(panel) - 1) / 2) * pitch;
  const pads = Array.from({ length: headerPins(panel) }, (_, pin) =>
    around(firstPad + pin * pitch, edge, Math.min(pitch * 0.7, edge * 1.3)),
  );
  return {
    board: centred(x.board, y.board),
    bezel,
    window: centred(x.window, y.window),
    dot: { width: x.dot, height: y.dot },
    dotXs: x.starts.map((start) => active.x + start),
    dotYs: y.starts.map((start) => active.y + start),
    holes,
    pads,
    millimetre,
  };
}
