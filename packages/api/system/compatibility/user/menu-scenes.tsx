import { Box, Menu, type MenuProps, type MenuTextInputProps, Pages, Text, useMenu } from 'nematic';
import { type ReactNode, useState } from 'react';
import { EVERY_PANEL, type PanelName, scene } from './panels.ts';

const SIZES: PanelName[] = ['8x2', '16x1', '16x2', '20x4', 'ssd1306'];
const TRACKS = Array.from({ length: 500 }, (_, index) => `Track ${index + 1}`);

function Settings(props: MenuProps) {
  const [target, setTarget] = useState(21);
  const [fan, setFan] = useState(false);
  const [mode, setMode] = useState('Heat');
  return (
    <Menu {...props}>
      <Menu.Number label="Target" value={target} min={5} max={30} step={0.5} onChange={setTarget} />
      <Menu.Toggle label="Fan" value={fan} onChange={setFan} />
      <Menu.Choice label="Mode" value={mode} options={['Heat', 'Cool', 'Automatic']} onChange={setMode} />
      <Menu.Item label="Locked" disabled />
      <Menu.Submenu label="Setup">
        <Menu.Confirm label="Reset" question="Reset all?" onConfirm={() => setTarget(21)} />
        <Menu.Screen label="About" value="v1">
          <Text>Made in a shed</Text>
        </Menu.Screen>
        {fan && <Menu.Value label="Speed" value={Number.NaN} />}
      </Menu.Submenu>
      <Menu.Value label="Температура на улице сейчас" value="-3.5°" />
      <Menu.Item label="Serial" value="0123456789ABCDEF" />
    </Menu>
  );
}

function TextEditor({ value, ...props }: Omit<MenuTextInputProps, 'label'>) {
  const [text, setText] = useState(value);
  return (
    <Menu>
      <Menu.TextInput label="Name" value={text} onChange={setText} {...props} />
    </Menu>
  );
}

function OwnLook({ children }: { children: ReactNode }) {
  const { items, rows, count, depth } = useMenu(children, { lines: 2, wrap: true });
  return (
    <>
      {items}
      {rows.map(({ index, kind, label, value, caret, isSelected }) => (
        <Text
          key={index}
          wrap="clip"
        >{`${isSelected ? '*' : ' '}${depth}.${index}/${count} ${kind} ${label} ${value} ${caret ?? ''}`}</Text>
      ))}
    </>
  );
}

export const MENU_SCENES = {
  menu: scene(<Settings />, 'enter up,enter down,down,down down 2100 down', EVERY_PANEL),
  'menu editors': scene(
    <Settings />,
    'enter,next back down,enter down,enter up,up enter enter,up enter:long',
    SIZES,
  ),
  'menu levels': scene(
    <Settings title="Boiler" onBack={() => {}} backLabel="Exit" />,
    'down,down,down enter enter right enter down,enter back down enter down,down,down',
    SIZES,
  ),
  'menu that wraps and idles': scene(<Settings wrap idleTimeout={3000} />, 'up 3000', SIZES),
  'menu with line spacing': scene(
    <Settings title="Boiler" lineSpacing={2} />,
    'enter back,down,down,down,down',
    ['ssd1306', 't6963c narrow font'],
  ),
  'menu in a large font': { ...scene(<Settings />, 'enter', ['ks0108']), options: { font: '9x15' as const } },
  'menu under a header': scene(
    <>
      <Text>Boiler house two</Text>
      <Settings />
      <Text>foot</Text>
    </>,
    'down enter',
    SIZES,
  ),
  'menu in a box': scene(
    <Box height="100%">
      <Text>|</Text>
      <Box borderStyle="round" flexGrow={1} flexDirection="column">
        <Settings />
      </Box>
    </Box>,
    'down,down enter',
    ['20x4', '40x4', 'ssd1306'],
  ),
  'menu with a size': scene(<Settings width="75%" height="2lh" marginLeft="1ch" />, 'down,down', SIZES),
  'menu among pages': scene(
    <Pages>
      <Settings />
      <Text>Other</Text>
    </Pages>,
    'down right left',
    SIZES,
  ),
  'menu list': scene(
    <Menu wrap>
      <Menu.Item label="Shuffle" />
      <Menu.List items={TRACKS} label={String} value={(_, index) => index % 7} />
    </Menu>,
    'down,down up,up,up',
    SIZES,
  ),
  'menu text': scene(
    <TextEditor value="Shed" maxLength={8} />,
    'enter up up,enter down left,left enter',
    SIZES,
  ),
  'menu ip': scene(
    <TextEditor value="192.168.1.40" pattern="ip" />,
    'enter up,enter right,right enter',
    SIZES,
  ),
  'menu time': scene(
    <TextEditor value="6:30 AM" pattern="{1-12}:{00-59} {AM|PM}" />,
    'enter,down enter,enter,up enter',
    SIZES,
  ),
  'menu pin': scene(<TextEditor value="0000" pattern="{0-9}{0-9}{0-9}{0-9}" mask />, 'enter,up enter', SIZES),
  'empty menu': scene(<Menu title="Nothing" />, 'down', SIZES),
  'own menu look': scene(
    <OwnLook>
      <Menu.Number label="N" value={3} />
      <Menu.Submenu label="S">
        <Menu.Item label="I" />
      </Menu.Submenu>
    </OwnLook>,
    'enter,up back,down enter',
    ['40x4', 't6963c narrow font'],
  ),
};
