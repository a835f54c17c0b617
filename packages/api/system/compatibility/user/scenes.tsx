// Screens that a user of the release could have stored. They use nothing newer.
import type { ReactNode } from 'react';
import Clock from '../examples/clock.tsx';
import Dashboard from '../examples/dashboard.tsx';
import Monitor from '../examples/monitor-sample.tsx';
import Thermostat from '../examples/thermostat.tsx';
import Widgets from '../examples/widgets.tsx';
import { LAYOUT_SCENES } from './layout-scenes.tsx';
import { MENU_SCENES } from './menu-scenes.tsx';
import { EVERY_PANEL, type PanelName, type Scene } from './panels.ts';
import { TEXT_SCENES } from './text-scenes.tsx';
import { WIDGET_SCENES } from './widget-scenes.tsx';

const example = (element: ReactNode, home: PanelName, steps: string): Scene => ({
  element,
  panels: [...new Set<PanelName>([home, '8x2', '20x4', 'ssd1306'])],
  steps,
});

export const SCENES: Record<string, Scene> = {
  ...TEXT_SCENES,
  ...LAYOUT_SCENES,
  ...WIDGET_SCENES,
  ...MENU_SCENES,
  'example clock': example(<Clock />, '16x2', '1000 next 1800 previous,enter enter next,enter back'),
  'example thermostat': example(<Thermostat />, '12x2', 'next,next enter enter,up enter,down enter 30000'),
  'example monitor': example(<Monitor />, '40x4', '2000 right'),
  'example dashboard': example(<Dashboard />, 't6963c', 'enter up,enter 1000 down,down,down,down,down enter'),
  'example widgets': { element: <Widgets />, panels: EVERY_PANEL, steps: '700 right right right' },
};
