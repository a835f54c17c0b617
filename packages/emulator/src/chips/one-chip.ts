import type { GraphicPanel } from '@nematic/core';
import type { Report } from '../breach.ts';
import type { Chip, ChipModel, ChipView } from './chip.ts';

type GraphicChip = Chip & { view(panel: GraphicPanel): ChipView };

/** Builds a module whose one chip draws the whole glass. */
export const oneChip =
  (Model: new (report: Report) => GraphicChip): ChipModel['build'] =>
  (panel, report) => {
    const chip = new Model(report);
    return { chips: [chip], view: () => chip.view(panel as GraphicPanel) };
  };
