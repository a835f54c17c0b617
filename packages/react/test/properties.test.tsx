import fc from 'fast-check';
import { Bitmap, Box, Text } from 'nematic';
import { render } from 'nematic/testing';
import { expect, test } from 'vitest';
import { runs } from '../../core/test/sweep.ts';
import { graphic } from './helpers.tsx';

const some = (fields) => fc.record(fields, { requiredKeys: [] });
const rarely = (arbitrary) => fc.oneof({ weight: 5, arbitrary: fc.constant(undefined) }, arbitrary);
const oneOf = (...values) => rarely(fc.constantFrom(...values));

const itemProps = {
  width: oneOf(1, 3, '4ch', '50%', '33%'),
  height: oneOf(1, '2lh', '100%'),
  minWidth: oneOf('2ch', '40%'),
  maxHeight: oneOf('1lh'),
  flexGrow: oneOf(1, 2),
  flexShrink: oneOf(0, 1),
  flexBasis: oneOf(0, 3, '50%'),
  marginLeft: oneOf(-2, 1, '1ch'),
  position: oneOf('absolute'),
  top: oneOf(-1, 1),
  left: oneOf(2),
  display: rarely(oneOf('none')),
};
/** Often an element gives its whole place, and so is laid out apart. */
const pins = fc.record({
  position: fc.constant('absolute'),
  left: fc.constantFrom(-3, 0, 2.5),
  top: fc.constantFrom(-1, 0, 2),
  width: fc.constantFrom(1, 6, '5ch'),
  height: fc.constantFrom(1, '2lh'),
});
const placed = (fields) =>
  fc
    .tuple(fc.oneof({ weight: 3, arbitrary: some(itemProps) }, pins), some(fields))
    .map((parts) => Object.assign({}, ...parts));
const boxProps = placed({
  flexDirection: fc.constantFrom('row', 'column', 'row-reverse'),
  flexWrap: oneOf('wrap'),
  justifyContent: oneOf('center', 'space-between'),
  alignItems: oneOf('center', 'flex-end', 'baseline'),
  gap: oneOf(1),
  padding: oneOf(1),
  overflow: oneOf('hidden'),
  borderStyle: oneOf('single', 'round', 'double'),
  inverse: oneOf(true),
  opaque: oneOf(true),
  stickyHeight: oneOf(1),
  cursor: oneOf('underline'),
});
const textProps = placed({
  wrap: oneOf('hard', 'clip', 'truncate', 'truncate-middle'),
  align: oneOf('center', 'right'),
  bold: oneOf(true),
  inverse: oneOf(true),
  scale: oneOf(2),
});
const words = fc.string({ unit: fc.constantFrom(...'ab12  \nЖ°ßé中'), maxLength: 14 });
const images = fc
  .uint8Array({ max: 1, minLength: 21, maxLength: 21 })
  .map((data) => ({ width: 7, height: 3, data }));

// Few keys, so that one tree often reuses and reorders the elements of the one before.
const key = fc.constantFrom('a', 'b', 'c', 'd');
const { node: trees } = fc.letrec((tie) => ({
  node: fc.oneof(
    { maxDepth: 3 },
    fc.record({ key, props: textProps, text: words, inner: rarely(words) }),
    fc.record({ key, props: placed({}), image: images }),
    {
      weight: 3,
      arbitrary: fc.record({
        key,
        props: boxProps,
        children: fc.uniqueArray(tie('node'), { maxLength: 4, selector: (node) => node.key }),
      }),
    },
  ),
}));

function toElement({ key: name, props, text, inner, image, children }) {
  if (children)
    return (
      <Box key={name} {...props}>
        {children.map(toElement)}
      </Box>
    );
  if (image) return <Bitmap key={name} {...props} src={image} />;
  if (inner === undefined)
    return (
      <Text key={name} {...props}>
        {text}
      </Text>
    );
  return (
    <Text key={name} {...props}>
      {text}
      <Text underline>{inner}</Text>
    </Text>
  );
}

/** Changes one node, which takes the paths that skip layout and repaint only a part. */
function edited(tree, { path, text, props, move }) {
  const [step, ...rest] = path;
  if (step !== undefined && tree.children?.length) {
    const at = step % tree.children.length;
    return {
      ...tree,
      children: tree.children.with(at, edited(tree.children[at], { path: rest, text, props, move })),
    };
  }
  if (tree.children) return move ? { ...tree, children: tree.children.toReversed() } : { ...tree, props };
  return { ...tree, text };
}

const edits = fc.record({
  path: fc.array(fc.nat(3), { maxLength: 5 }),
  text: words,
  props: boxProps,
  move: fc.boolean(),
});
const histories = fc
  .tuple(trees, fc.array(fc.oneof(trees, { weight: 4, arbitrary: edits }), { maxLength: 8 }))
  .map(([first, changes]) => {
    const history = [first];
    for (const change of changes) history.push(change.path ? edited(history.at(-1), change) : change);
    return history;
  });

const RUNS = Number(process.env.RUNS ?? runs(60));

test.each([
  ['WH0802A-TMI-CT'],
  ['WH4004A-YGK-CP'],
  ['20x4'],
  [graphic(70, 37)],
  [graphic(64, 32, { fontWidth: 8 })],
])(
  'after any sequence of trees, %o equals a fresh mount, and the same tree again writes nothing',
  async (panel) => {
    const options = { panel, onWarning() {} };
    await fc.assert(
      fc.asyncProperty(histories, async (history) => {
        const lcd = await render(null, options);
        for (const tree of history) await lcd.rerender(toElement(tree));
        const fresh = await render(toElement(history.at(-1)), options);
        expect(String(lcd)).toBe(String(fresh));
        lcd.assertShows(fresh.pixels());

        lcd.takeWrites();
        await lcd.rerender(toElement(structuredClone(history.at(-1))));
        expect(lcd.takeWrites()).toEqual([]);
        await Promise.all([lcd.unmount(), fresh.unmount()]);
      }),
      { numRuns: RUNS },
    );
  },
);

test('squeezed text with a margin takes the room that a neighbour gives up', async () => {
  const row = (first) => (
    <Box>
      <Text>{first}</Text>
      <Box>
        <Box>
          <Text marginLeft="1ch">中aa{''}</Text>
        </Box>
      </Box>
    </Box>
  );
  const options = { panel: graphic(64, 32, { fontWidth: 8 }) };
  const lcd = await render(row('\naa'), options);
  await lcd.rerender(row('a'));
  lcd.assertShows((await render(row('a'), options)).pixels());
});

test('a flex basis in percent follows a parent that has grown', async () => {
  const row = (width) => (
    <Box width={width}>
      <Box>
        <Box flexBasis="50%">
          <Text width={1}>a</Text>
        </Box>
      </Box>
    </Box>
  );
  const lcd = await render(row(1), { panel: '8x1' });
  await lcd.rerender(row(undefined));
  expect(lcd.lines()).toEqual(['a       ']);
});

test('any string is painted as wide as it is measured', async () => {
  const lcd = await render(null, { panel: { controller: 'hd44780', columns: 80, rows: 1 }, onWarning() {} });
  await fc.assert(
    fc.asyncProperty(
      fc.string({ unit: 'binary', maxLength: 6 }).filter((text) => !/[\n\r\v\f\x85\u2028\u2029]/.test(text)),
      async (text) => {
        await lcd.rerender(
          <Box>
            <Text flexShrink={0}>{text}</Text>
            <Text>@@</Text>
          </Box>,
        );
        const apart = lcd.lines();
        await lcd.rerender(
          <Text wrap="clip">
            {text}
            {'\0'}@@
          </Text>,
        );
        expect(lcd.lines()).toEqual(apart);
      },
    ),
  );
});
