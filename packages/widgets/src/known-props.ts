// Theme is not here, since it refuses an unknown prop.
import { declareProps, GLYPH_SLOT_PROPS, ITEM_PROPS, isDevelopment, TEXT_STYLE_PROPS } from '@nematic/react';
import { AnimatedBitmap } from './AnimatedBitmap.tsx';
import { Backlight } from './Backlight.tsx';
import { Blink } from './Blink.tsx';
import { BigDigits } from './big-digits/BigDigits.tsx';
import { Cursor } from './Cursor.tsx';
import { Dialog } from './Dialog.tsx';
import { NumberField, TextField } from './Field.tsx';
import { Chart } from './gauges/Chart.tsx';
import { ProgressBar } from './gauges/ProgressBar.tsx';
import { Sparkline } from './gauges/Sparkline.tsx';
import { Icon } from './icon/Icon.tsx';
import { Log } from './Log.tsx';
import { Marquee } from './Marquee.tsx';
import { Menu } from './menu/Menu.tsx';
import { MENU_OPTIONS } from './menu/use-menu.tsx';
import { Pages } from './Pages.tsx';
import { PixelShift } from './PixelShift.tsx';
import { QrCode } from './QrCode.tsx';
import { Screensaver } from './Screensaver.tsx';
import { ScrollView } from './ScrollView.tsx';
import { Spinner } from './Spinner.tsx';

if (isDevelopment()) {
  const row = { label: true, shortLabel: true, id: true, disabled: true } as const;
  const editable = { value: true, onChange: true, live: true } as const;
  const number = { min: true, max: true, step: true, wrap: true, format: true } as const;
  const text = { characters: true, maxLength: true, mask: true, pattern: true } as const;
  const field = {
    onSubmit: true,
    onCancel: true,
    isActive: true,
    align: true,
    ...editable,
    font: true,
  } as const;

  declareProps('AnimatedBitmap', AnimatedBitmap, {
    ...ITEM_PROPS,
    src: true,
    passes: true,
    isActive: true,
    onEnd: true,
    ...GLYPH_SLOT_PROPS,
  });
  declareProps('Backlight', Backlight, {
    level: true,
    color: true,
    idleTimeout: true,
    idleLevel: true,
    sleep: true,
  });
  declareProps('Blink', Blink, { ...ITEM_PROPS, interval: true, isActive: true, children: true });
  declareProps('BigDigits', BigDigits, { ...ITEM_PROPS, lines: true, narrow: true, children: true });
  declareProps('Cursor', Cursor, { ...ITEM_PROPS, shape: true, children: true });
  declareProps('Dialog', Dialog, { title: true, buttons: true, onClose: true, children: true });
  declareProps('NumberField', NumberField, { ...ITEM_PROPS, ...field, ...number });
  declareProps('TextField', TextField, { ...ITEM_PROPS, submitWhenFull: true, ...field, ...text });
  declareProps('Chart', Chart, {
    ...ITEM_PROPS,
    values: true,
    type: true,
    min: true,
    max: true,
    capacity: true,
    mark: true,
    format: true,
  });
  declareProps('ProgressBar', ProgressBar, {
    ...ITEM_PROPS,
    value: true,
    min: true,
    max: true,
    vertical: true,
    ...GLYPH_SLOT_PROPS,
  });
  declareProps('Sparkline', Sparkline, { ...ITEM_PROPS, values: true, min: true, max: true, levels: true });
  declareProps('Icon', Icon, { ...ITEM_PROPS, name: true, scale: true, ...GLYPH_SLOT_PROPS });
  declareProps('Log', Log, { ...ITEM_PROPS, lines: true, wrap: true });
  declareProps('Marquee', Marquee, {
    ...ITEM_PROPS,
    mode: true,
    interval: true,
    pause: true,
    passes: true,
    isActive: true,
    align: true,
    children: true,
    ...TEXT_STYLE_PROPS,
  });
  declareProps('Menu', Menu, {
    ...ITEM_PROPS,
    font: true,
    lineSpacing: true,
    children: true,
    ...MENU_OPTIONS,
  });
  declareProps('Menu.Item', Menu.Item, { ...row, onSelect: true, value: true });
  declareProps('Menu.List', Menu.List<unknown>, {
    items: true,
    label: true,
    value: true,
    disabled: true,
    itemKey: true,
    onSelect: true,
    isFolder: true,
    load: true,
  });
  declareProps('Menu.Submenu', Menu.Submenu, { ...row, title: true, value: true, children: true });
  declareProps('Menu.Back', Menu.Back, { label: true });
  declareProps('Menu.Toggle', Menu.Toggle, { ...row, format: true, value: true, onChange: true });
  declareProps('Menu.Choice', Menu.Choice<unknown>, { ...row, options: true, format: true, ...editable });
  declareProps('Menu.Number', Menu.Number, { ...row, ...editable, ...number });
  declareProps('Menu.TextInput', Menu.TextInput, { ...row, ...editable, ...text });
  declareProps('Menu.Custom', Menu.Custom<unknown>, { ...row, editor: true, format: true, ...editable });
  declareProps('Menu.Value', Menu.Value, { ...row, value: true });
  declareProps('Menu.Confirm', Menu.Confirm, {
    ...row,
    onConfirm: true,
    question: true,
    wrap: true,
    yesLabel: true,
    noLabel: true,
  });
  declareProps('Menu.Screen', Menu.Screen, { ...row, value: true, children: true });
  declareProps('Pages', Pages, {
    ...ITEM_PROPS,
    index: true,
    onChange: true,
    interval: true,
    wrap: true,
    isActive: true,
    children: true,
  });
  declareProps('PixelShift', PixelShift, { ...ITEM_PROPS, interval: true, range: true, children: true });
  declareProps('QrCode', QrCode, { ...ITEM_PROPS, value: true, correction: true });
  declareProps('Screensaver', Screensaver, { idleTimeout: true, children: true });
  declareProps('ScrollView', ScrollView, { ...ITEM_PROPS, follow: true, isActive: true, children: true });
  declareProps('Spinner', Spinner, { ...ITEM_PROPS, frames: true, interval: true, isActive: true });
}
