// Every widget, a page at a time. Turn with left and right: npx nematic dev examples/widgets.tsx --panel 20x4
import {
  BigDigits,
  Blink,
  Box,
  Chart,
  Cursor,
  Dialog,
  Icon,
  type IconName,
  Log,
  Marquee,
  Pages,
  ProgressBar,
  QrCode,
  ScrollView,
  Sparkline,
  Spinner,
  Text,
  useAnimation,
  useInput,
  usePanel,
} from 'nematic';
import { useState } from 'react';

const ICONS: readonly IconName[] = [
  'battery',
  'bell',
  'bolt',
  'check',
  'clock',
  'cross',
  'down',
  'drop',
  'fan',
  'flame',
  'folder',
  'heart',
  'left',
  'lock',
  'next-track',
  'note',
  'pause',
  'play',
  'previous-track',
  'repeat',
  'right',
  'shuffle',
  'signal',
  'speaker',
  'stop',
  'sun',
  'thermometer',
  'unlock',
  'up',
  'warning',
  'wifi',
];

const wave = (length: number, from: number) =>
  Array.from({ length }, (_, at) => 50 + 30 * Math.sin((from + at) / 3) + 15 * Math.sin((from + at) / 7));

function Bars() {
  const { frame } = useAnimation({ interval: 500 });
  const percent = (62 + frame) % 101;
  return (
    <Box flexGrow={1} gap="1ch">
      <Box flexDirection="column" flexGrow={1} flexBasis={0} justifyContent="space-around">
        <Box gap="1ch">
          <Spinner />
          <Text flexGrow={1}>Copying</Text>
          <Text>{percent}%</Text>
        </Box>
        <ProgressBar value={percent} />
        <Marquee>holiday-photos/2024/lighthouse-at-dusk.png</Marquee>
        <Sparkline values={wave(40, frame)} levels={3} />
      </Box>
      <ProgressBar vertical value={percent} />
    </Box>
  );
}

function Digits() {
  const { kind, rows } = usePanel();
  return (
    <Box flexGrow={1} alignItems="center" justifyContent="center">
      <BigDigits lines={kind === 'graphic' ? Math.min(rows, 5) : rows}>12:45</BigDigits>
    </Box>
  );
}

function Icons() {
  const { kind, rows } = usePanel();
  const { frame } = useAnimation({ interval: 2000, isActive: kind === 'character' });
  // A character panel has slots for eight at a time.
  const shown = kind === 'graphic' ? ICONS : ICONS.slice((frame % 4) * 8).slice(0, 8);
  return (
    <Box
      flexGrow={1}
      flexWrap="wrap"
      alignContent="space-evenly"
      justifyContent="center"
      columnGap={kind === 'graphic' ? 4 : 1}
    >
      {shown.map((name) => (
        <Icon key={name} name={name} scale={rows >= 8 ? 2 : 1} />
      ))}
    </Box>
  );
}

function Terminal() {
  const { frame } = useAnimation({ interval: 1000 });
  const lines = Array.from({ length: 8 }, (_, at) => `Layer ${frame + at + 1} done`);
  return (
    <>
      <Log lines={lines} />
      <Box>
        <Text>$ </Text>
        <Cursor />
        <Blink marginLeft="auto">REC</Blink>
      </Box>
    </>
  );
}

function Question() {
  const [isAsking, setIsAsking] = useState(false);
  useInput((key) => key === 'enter' && setIsAsking(true));
  return (
    <>
      <ScrollView>
        Press enter for a dialog. This text is in a ScrollView, so up and down move it by a line. At either
        end the key passes on, and the page turns. That is how one encoder reaches everything.
      </ScrollView>
      {isAsking && (
        <Dialog title="Printer" buttons={['No', 'Yes']} onClose={() => setIsAsking(false)}>
          Stop the print?
        </Dialog>
      )}
    </>
  );
}

export default function Widgets() {
  return (
    <Pages>
      <Bars />
      <Digits />
      <Icons />
      <Chart type="bar" values={wave(20, 0)} />
      <Terminal />
      <Question />
      <QrCode value="https://example.com/" />
    </Pages>
  );
}
