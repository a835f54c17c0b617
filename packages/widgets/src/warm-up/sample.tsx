// V8 compiles each function when it is first called, and runs it slowly until it has seen it at work. Left to
// the app, that would make its first keys several times slower than the rest.
import { Box, Display, type Key, type RenderOptions, Text, useInterval, VirtualClock } from '@nematic/react';
import { type ReactElement, useState } from 'react';
import { BigDigits } from '../big-digits/BigDigits.tsx';
import { Dialog } from '../Dialog.tsx';
import { Chart } from '../gauges/Chart.tsx';
import { ProgressBar } from '../gauges/ProgressBar.tsx';
import { Icon } from '../icon/Icon.tsx';
import { Log } from '../Log.tsx';
import { Marquee } from '../Marquee.tsx';
import { Menu } from '../menu/Menu.tsx';
import { Pages } from '../Pages.tsx';
import { useToast } from '../toast/use-toast.tsx';

const TICK_MS = 1000;
const NUMBERS = Array.from({ length: 40 }, (_, index) => (index * 37) % 100);
const NAMES = NUMBERS.map((number) => `Entry ${number} of many`.slice(0, 6 + (number % 11)));

function Readings(): ReactElement {
  const [ticks, setTicks] = useState(0);
  useInterval(() => setTicks(ticks + 1), TICK_MS);
  return (
    <Box flexDirection="column" flexGrow={1}>
      <Box inverse justifyContent="space-between">
        <Icon name="note" />
        <Marquee width="6ch">{NAMES[10]}</Marquee>
        <Text>{7 ** (ticks % 3)} %</Text>
      </Box>
      <ProgressBar value={NUMBERS[ticks]} />
      <Box flexGrow={1}>
        <BigDigits>{ticks}</BigDigits>
        <Chart type={ticks % 2 ? 'line' : 'area'} values={NUMBERS.slice(ticks, ticks + 20)} />
      </Box>
      <Log lines={NAMES.slice(0, 20 + ticks)} wrap="truncate" />
    </Box>
  );
}

function Sample(): ReactElement {
  const [level, setLevel] = useState(5);
  const [isOn, setIsOn] = useState(false);
  const [name, setName] = useState(NAMES[0]);
  const [asked, setAsked] = useState<string>();
  const toast = useToast();
  const close = () => {
    setAsked(undefined);
    toast('Done', { duration: 1 });
  };
  return (
    <Pages>
      <Menu title="Menu">
        <Menu.Submenu label="More">
          <Menu.Number label="Level" min={0} max={20} value={level} onChange={setLevel} live />
          <Menu.Toggle label="Power" value={isOn} onChange={setIsOn} />
          <Menu.Choice label="Entry" options={NAMES} value={name} onChange={setName} />
          <Menu.TextInput label="Name" value={name} onChange={setName} />
          <Menu.Value label="Count" value={level} />
        </Menu.Submenu>
        <Menu.List items={NAMES} value={(_, index) => NUMBERS[index]} onSelect={setAsked} />
        {asked && (
          <Dialog title={asked} buttons={['No', 'Yes']} onClose={close}>
            Are you sure?
          </Dialog>
        )}
      </Menu>
      <Readings />
    </Pages>
  );
}

type Step = Key | 'tick';

const times = (count: number, ...steps: Step[]) => Array.from({ length: count }, () => steps).flat();

const EDIT: Step[] = ['enter', 'up', 'enter'];

/** Each kind of step that apps take: editors, a scrolling list, a dialog, turns of the page, and readings. */
const ROUND: Step[] = [
  ...times(1, 'enter', ...EDIT, 'down', 'enter', 'down', ...EDIT, 'down', 'enter', 'up', 'back'),
  ...times(3, 'up'),
  'back',
  ...times(10, 'down'),
  ...times(2, 'enter', 'right', 'enter', 'tick'),
  'left',
  ...times(6, 'tick'),
  ...times(3, 'right'),
  ...times(10, 'up'),
];

/** V8 optimises most of what it will in the second round. A third gains little. */
const STEPS = times(2, ...ROUND);

type Target = Pick<RenderOptions, 'panel' | 'strategy' | 'allowShift'>;

/** The app's panel, unless its controller is the user's own code, which should see only the app's frames. */
function samplePanel(panel: Target['panel']): Target['panel'] {
  if (typeof panel !== 'object' || 'part' in panel) return panel;
  if (typeof panel.controller === 'string' && !('definition' in panel)) return panel;
  return 'columns' in panel ? '20x4' : { controller: 'ssd1306', width: 128, height: 64 };
}

/** Plays a small app on a panel that is joined to nothing. `pause` is awaited before each step. */
export async function playSample(
  { panel, strategy, allowShift }: Target,
  pause: () => Promise<unknown>,
): Promise<void> {
  const clock = new VirtualClock();
  const ignore = () => {};
  await pause();
  const display = new Display(<Sample />, {
    ...{ strategy, allowShift, clock },
    panel: samplePanel(panel),
    backend: { open: ignore, write: ignore, close: ignore },
    onWarning: ignore,
    onError: ignore,
  });
  try {
    for (const step of STEPS) {
      await display.flush();
      await pause();
      if (step !== 'tick') display.press(step);
      else for (const until = clock.now() + TICK_MS; clock.step(until); );
    }
  } finally {
    await display.unmount();
  }
}
