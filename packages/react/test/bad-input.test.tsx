import { Bitmap, Box, render, Text } from 'nematic';
import { expect, test } from 'vitest';
import { graphic, linesOf } from './helpers.tsx';

test.each([
  ['a zero from &&', <Box key="">{[].length && <Text>More</Text>}</Box>, 'write {count > 0 && …}'],
  ['bare text', <Box key="">Hello</Box>, 'The text "Hello" is outside a <Text>. Wrap it'],
  [
    'a Box in Text',
    <Text key="">
      <Box />
    </Text>,
    'Only text can be inside <Text>, not a <Box>',
  ],
  ['an HTML element', <p key="" />, '<p> is not an element that a display can show'],
  [
    'short bitmap data',
    <Bitmap key="" src={{ width: 5, height: 8, data: new Uint8Array(8) }} />,
    'has 8 bytes of data, but its size of 5x8 needs 40',
  ],
  [
    'a path for a bitmap',
    <Bitmap key="" src="logo.png" />,
    "src is 'logo.png'. Give { width, height, data }",
  ],
  ['a promise for a bitmap', <Bitmap key="" src={Promise.resolve()} />, 'Await loadBitmap() first'],
  [
    'a CSS unit',
    <Box key="" width="3px" />,
    "<Box>: width must be a finite number, or a length such as '3ch', '2lh' or '50%', but it is '3px'.",
  ],
  ['NaN for a length', <Box key="" marginTop={Number.NaN} />, 'marginTop must be a finite number'],
  ['a wrong keyword', <Box key="" flexDirection="vertical" />, "must be one of 'row', 'column'"],
  [
    'a fractional scale',
    <Text key="" scale={1.5} />,
    'scale must be a whole number from 1 to 16, but it is 1.5',
  ],
  ['an unknown font', <Text key="" font="Arial" />, '6x8'],
])('%s gets an error that names the cause', async (_name, element, message) => {
  await expect(linesOf(element, graphic(60, 16))).rejects.toThrow(message);
});

test.each([
  [{ panel: 'WH1202A-YGH' }, 'does not settle the character ROM'],
  [{ panel: 'WH1202' }, 'The nearest names are WH1202A-YGH-CT'],
  [{ panel: undefined }, 'The panel must be a name or a description, but it is undefined'],
  [{ panel: '50x4' }, 'columns must be a whole number from 1 to 40'],
  [{ maxFps: 0 }, 'render(): maxFps must be a number above 0, but it is 0.'],
  [{ backend: () => {} }, 'an object with open, write and close'],
  [{ inputs: {} }, 'inputs must be an array'],
  [{ backlight: 'on' }, "backlight must be a number from 0 to 1, but it is 'on'"],
])('render refuses %o before it opens anything', async (options, message) => {
  const calls = [];
  const device = { open: () => calls.push('open'), write: () => calls.push('write'), close() {} };
  expect(() => render(<Text />, { panel: '16x2', backend: device, inputs: [device], ...options })).toThrow(
    message,
  );
  await new Promise(setImmediate);
  expect(calls).toEqual([]);
});
