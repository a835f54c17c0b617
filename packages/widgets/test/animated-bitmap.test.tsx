import { AnimatedBitmap, Box, bitmap, Text } from 'nematic';
import { Activity } from 'react';
import { expect, test, vi } from 'vitest';
import { OLED, show } from './support.tsx';

const frames = [
  { image: bitmap('#..'), durationMs: 100 },
  { image: bitmap('.#.'), durationMs: 300 },
  { image: bitmap('..#'), durationMs: 100 },
];
const dot = (lcd) => lcd.art(0, 0, 3, 1)[0].indexOf('#');

/** Where the dot is, every 100 ms. */
async function film(lcd, count) {
  let places = '';
  for (; places.length < count; await lcd.advance(100)) places += dot(lcd);
  return places;
}

test('each frame lasts its own time, and it loops', async () => {
  expect(await film(await show(<AnimatedBitmap src={{ frames }} />, OLED), 11)).toBe('01112011120');
});

test('after its passes it rests on the last frame, says so once, and holds no timer', async () => {
  const onEnd = vi.fn();
  const at = (isActive) => <AnimatedBitmap src={{ frames, passes: 2 }} onEnd={onEnd} isActive={isActive} />;
  const lcd = await show(at(true), OLED);
  expect(await film(lcd, 9)).toBe('011120111');
  expect(onEnd).not.toHaveBeenCalled();
  expect(await film(lcd, 3)).toBe('222');
  await lcd.rerender(at(false));
  await lcd.rerender(at(true));
  expect([dot(lcd), onEnd.mock.calls.length, lcd.hasTimer()]).toEqual([2, 1, false]);
});

test("the prop's passes come before the file's", async () => {
  expect(await film(await show(<AnimatedBitmap src={{ frames, passes: 9 }} passes={1} />, OLED), 7)).toBe(
    '0111222',
  );
});

test.each([
  ['paused', (isOn) => <AnimatedBitmap src={{ frames }} isActive={isOn} />],
  [
    'not displayed',
    (isOn) => (
      <Box display={isOn ? 'flex' : 'none'}>
        <AnimatedBitmap src={{ frames }} />
      </Box>
    ),
  ],
  [
    'in a hidden Activity',
    (isOn) => (
      <Activity mode={isOn ? 'visible' : 'hidden'}>
        <AnimatedBitmap src={{ frames }} />
      </Activity>
    ),
  ],
  ['off the panel', (isOn) => <AnimatedBitmap src={{ frames }} top={isOn ? 0 : 99} />],
])('while %s it holds no timer, and then carries on', async (_name, at) => {
  const lcd = await show(at(true), OLED);
  await lcd.advance(200);
  await lcd.rerender(at(false));
  await lcd.advance(30);
  expect(lcd.hasTimer()).toBe(false);
  await lcd.rerender(at(true));
  expect(await film(lcd, 4)).toBe('1120');
});

test('other frames start over, and the same frames in a new list do not', async () => {
  const lcd = await show(<AnimatedBitmap src={{ frames }} />, OLED);
  await lcd.advance(300);
  await lcd.rerender(<AnimatedBitmap src={{ frames: [...frames] }} />);
  expect(await film(lcd, 2)).toBe('12');
  await lcd.rerender(<AnimatedBitmap src={{ frames: frames.slice(1) }} />);
  expect(await film(lcd, 5)).toBe('11121');
});

test('one frame holds no timer, and takes a cell on a character panel', async () => {
  const lcd = await show(
    <Box>
      <AnimatedBitmap src={{ frames: [frames[0]] }} />
      <Text>Hi</Text>
    </Box>,
  );
  expect([lcd.lines()[0].indexOf('Hi'), lcd.hasTimer()]).toEqual([1, false]);
});

test.each([
  [bitmap('#'), 'For one image, use <Bitmap>'],
  [{ frames: [{ image: bitmap('#'), durationMs: 0 }] }, "each frame's durationMs must be"],
])('a wrong src is refused', (src, message) =>
  expect(show(<AnimatedBitmap src={src} />)).rejects.toThrow(message),
);
