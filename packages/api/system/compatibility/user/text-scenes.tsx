import { Box, Text } from 'nematic';
import { EACH_ROM, EVERY_PANEL, scene, sceneForEach } from './panels.ts';

const FONTS = ['5x8', '6x8', '8x8', '6x10', '6x13', '8x13', '8x16', '9x15', '10x20'] as const;
const range = (first: number, last: number) =>
  String.fromCodePoint(...Array.from({ length: last - first + 1 }, (_, index) => first + index));
const SCRIPTS = {
  ascii: range(0x21, 0x7e),
  latin: range(0xa1, 0x11f),
  greek: `${range(0x391, 0x3a1)}${range(0x3a3, 0x3c9)}`,
  cyrillic: range(0x400, 0x45f),
  signs: '←↑→↓↔↕↵▲▼◀▶°µΩ‰²€₽№±×÷≤≥≠≈∞√…•–—“”™✓✗■□●○◆♥★♪─│┌┐└┘╭╮═║▁▃▅▇█▌░▒▓',
  'look-alikes': 'Ａế℃ カガか 中文 ש 😀❤️ a\tb\r\nc\u200bd\u00a0e\u0301\ud800',
};
const SENTENCE = 'Outside air is 21.5°C, humidity-controlled';

export const TEXT_SCENES = {
  hello: scene(<Text>{'Hello, world\nКотёл {21°C}'}</Text>, '', EVERY_PANEL),
  ...Object.fromEntries(
    Object.entries(SCRIPTS).flatMap(([script, text]) => [
      [`script ${script}`, scene(<Text wrap="hard">{text}</Text>, '', EACH_ROM)],
      ...FONTS.map((font) => [
        `font ${font} ${script}`,
        scene(
          <Text font={font} wrap="hard">
            {text}
          </Text>,
          '',
          ['t6963c'],
        ),
      ]),
    ]),
  ),
  ...sceneForEach('bold', FONTS, (font) =>
    scene(
      <Text font={font} bold>
        Warm mix Жщ 80%
      </Text>,
      '',
      ['ssd1306'],
    ),
  ),
  ...sceneForEach('styles', FONTS, (font) =>
    scene(
      <Text font={font}>
        <Text inverse>Inv</Text>{' '}
        <Text underline>
          gyp <Text inverse>both</Text>
        </Text>{' '}
        <Text scale={2}>2°</Text>
      </Text>,
      '',
      ['ssd1306'],
    ),
  ),
  ...sceneForEach('wrap', ['wrap', 'hard', 'truncate', 'truncate-middle', 'truncate-start', 'clip'], (wrap) =>
    scene(<Text wrap={wrap}>{SENTENCE}</Text>),
  ),
  ...sceneForEach('align', ['left', 'center', 'right'], (align) =>
    scene(<Text align={align}>{`Odd\n${SENTENCE}`}</Text>),
  ),
  'default font': {
    ...scene(
      <Box padding="1ch">
        <Text>{SENTENCE}</Text>
      </Box>,
      '',
      ['st7920'],
    ),
    options: { font: '6x10' as const },
  },
};
