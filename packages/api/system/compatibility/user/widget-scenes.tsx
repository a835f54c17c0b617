import {
  Backlight,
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
} from 'nematic';
import { EACH_ROM, scene, sceneForEach } from './panels.ts';

const VALUES = Array.from({ length: 60 }, (_, index) => (index === 54 ? Number.NaN : ((index * 7) % 23) - 4));
const LINES = Array.from(
  { length: 12 },
  (_, index) => `Line ${index}${index % 5 ? '' : ' is longer than the rest'}`,
);
const ICON_ROWS = [
  'battery bell bolt check clock cross down drop',
  'flame folder heart left lock note pause play',
  'right signal speaker stop sun thermometer up warning',
];

export const WIDGET_SCENES = {
  ...sceneForEach('progress', [0, 1, 37, 100, Number.NaN], (value) =>
    scene(
      <Box height="100%">
        <Text>P</Text>
        <ProgressBar value={value} />
        <ProgressBar vertical value={value} />
      </Box>,
    ),
  ),
  sparkline: scene(
    <>
      <Sparkline values={VALUES} />
      <Sparkline values={VALUES} min={0} max={10} levels={4} />
    </>,
  ),
  ...sceneForEach('chart', ['line', 'area', 'bar'], (type) =>
    scene(<Chart type={type} values={VALUES} mark={10} capacity={80} />, '', ['20x4', 'ssd1306', 't6963c']),
  ),
  ...sceneForEach('digits', ['12:34', '-5.6°C', '7890', Number.NaN], (text) =>
    scene(<BigDigits>{text}</BigDigits>),
  ),
  'tall digits': scene(<BigDigits lines={4}>20:48</BigDigits>, '', [...EACH_ROM, 't6963c']),
  'narrow digits': scene(<BigDigits narrow>1357</BigDigits>),
  'qr code': scene(<QrCode value="WIFI:S:shed;;" correction="M" />, '', ['20x4', 'ssd1306', 't6963c']),
  ...sceneForEach('marquee', ['loop', 'rewind', 'bounce'], (mode) =>
    scene(<Marquee mode={mode}>A headline that is too long</Marquee>, '1500 2100 3000', ['16x2', 'ssd1306']),
  ),
  log: scene(
    <>
      <Text>Log</Text>
      <Log lines={LINES} />
    </>,
  ),
  ...sceneForEach('icons', [0, 1, 2], (row) =>
    scene(
      <Box>
        {ICON_ROWS[row].split(' ').map((name) => (
          <Icon key={name} name={name as IconName} />
        ))}
      </Box>,
    ),
  ),
  animation: scene(
    <Box gap="1ch">
      <Spinner />
      <Spinner frames={['-', '+']} />
      <Blink>
        <Text>!</Text>
      </Blink>
    </Box>,
    '150 150 250',
  ),
  ...sceneForEach('cursor', ['underline', 'block', 'both'], (shape) =>
    scene(
      <Box>
        <Text>PIN </Text>
        <Cursor shape={shape}>
          <Text>4</Text>
        </Cursor>
      </Box>,
      '',
      ['16x2', 'ssd1306'],
    ),
  ),
  'scroll view': scene(
    <ScrollView>
      <Text>{LINES.join('\n')}</Text>
    </ScrollView>,
    'down next,next up',
  ),
  'followed scroll view': scene(
    <ScrollView follow>
      <Text>{LINES.join('\n')}</Text>
    </ScrollView>,
    'up',
  ),
  pages: scene(
    <Pages interval={2000}>
      <Text>One</Text>
      <Text>Two</Text>
      <Text>Three</Text>
    </Pages>,
    'left 2000 next',
  ),
  dialog: scene(
    <>
      <Text>Printing</Text>
      <Dialog title="Printer" buttons={['No', 'Yes']} onClose={() => {}}>
        Stop the print and cool down?
      </Dialog>
    </>,
    'right 2500',
  ),
  notice: scene(<Dialog>Saving</Dialog>),
  backlight: scene(
    <>
      <Backlight level={0.5} color={[255, 128, 0]} idleTimeout={1000} sleep />
      <Text>Lit</Text>
    </>,
    '1000 up',
    ['16x2', 'ssd1306'],
  ),
};
