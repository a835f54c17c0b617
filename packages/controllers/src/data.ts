// Panel and ROM data: the part of this package that the emulator may use.
export { CONTROLLERS, type PanelDescription } from './catalogue/controllers.ts';
export { controllerOf } from './catalogue/find-controller.ts';
export { parsePanelName } from './catalogue/panel-name.ts';
export {
  PANEL_NAMES,
  type PanelSpec,
  type PartDescription,
  resolvePanel,
} from './catalogue/resolve-panel.ts';
export * from './roms/index.ts';
