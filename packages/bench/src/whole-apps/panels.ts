import { resolvePanel } from '@nematic/controllers';
import type { Backend, BusTraits, PanelSpec } from 'nematic';
import { gpio } from 'nematic/gpio';
import { i2c } from 'nematic/i2c';

export interface WiredPanel {
  readonly title: string;
  readonly panel: PanelSpec;
  /** What the real backend declares. It is never opened. */
  readonly traits: BusTraits;
}

function wired(title: string, panel: PanelSpec, backend: Backend): WiredPanel {
  return { title, panel, traits: backend.describe?.(resolvePanel(panel)) ?? {} };
}

const data = [5, 6, 12, 13, 16, 19, 20, 21];
const size = { width: 128, height: 64 } as const;
const fastI2c = () => i2c({ clockHz: 400_000 });

export const PANELS = {
  t6963c: wired('WG240128B on GPIO', 'WG240128B-TFH-VZ', gpio({ cd: 25, wr: 24, data })),
  ssd1306: wired('SSD1306 on I2C', { controller: 'ssd1306', ...size }, fastI2c()),
  sh1106: wired('SH1106 on I2C', { controller: 'sh1106', ...size }, fastI2c()),
  ks0108: wired(
    'KS0108 on GPIO',
    { controller: 'ks0108', ...size },
    gpio({ rs: 25, e: 24, cs: [22, 23], data }),
  ),
  st7920: wired('ST7920 on GPIO', { controller: 'st7920', ...size }, gpio({ rs: 25, e: 24, data })),
  hd44780: wired('20x4 on GPIO', '20x4', gpio({ rs: 25, e: 24, data: data.slice(4) })),
};

export type PanelName = keyof typeof PANELS;
