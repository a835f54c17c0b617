import { checkController, render } from 'nematic/testing';
import { expect, test } from 'vitest';
import App from './app.tsx';
import { uc1601 } from './controller.ts';

test('the UC1601 passes the checks that the built-in controllers pass', async () => {
  expect(await checkController({ controller: uc1601 })).toEqual({ hasModel: true });
});

test('a key rewrites only the columns of the digit', async () => {
  const lcd = await render(<App />, { panel: { controller: uc1601 } });
  lcd.takeWrites();
  await lcd.press('enter');
  expect(lcd.lines()).toEqual(['UC1601: 1 keys']);
  expect(lcd.takeWrites()).toHaveLength(8);
  await lcd.unmount();
});
