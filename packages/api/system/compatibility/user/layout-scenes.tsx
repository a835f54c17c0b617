import { Bitmap, Box, bitmap, Canvas, Spacer, Text } from 'nematic';
import { scene, sceneForEach } from './panels.ts';

const WORDS = ['a', 'bcd', 'ef'].map((word) => <Text key={word}>{word}</Text>);
const DROP = bitmap('..#..\n..#..\n.###.\n#####\n#####\n.###.');
const DISTRIBUTIONS = [
  'flex-start',
  'center',
  'flex-end',
  'space-between',
  'space-around',
  'space-evenly',
] as const;

export const LAYOUT_SCENES = {
  ...sceneForEach('justify', DISTRIBUTIONS, (how) => scene(<Box justifyContent={how}>{WORDS}</Box>)),
  ...sceneForEach('direction', ['row', 'column', 'row-reverse', 'column-reverse'], (direction) =>
    scene(
      <Box flexDirection={direction} height="100%" alignItems="center" gap={1}>
        {WORDS}
      </Box>,
    ),
  ),
  ...sceneForEach('flex wrap', ['wrap', 'wrap-reverse'], (wrap) =>
    scene(
      <Box flexWrap={wrap} width="5ch" height="100%" columnGap="1ch" alignContent="center">
        {WORDS}
      </Box>,
    ),
  ),
  ...sceneForEach('border', ['single', 'round', 'bold', 'double', 'classic'], (style) =>
    scene(
      <Box borderStyle={style} paddingX={1} flexGrow={1}>
        <Text>Boiler on</Text>
      </Box>,
    ),
  ),
  'shrinking row': scene(
    <>
      <Box gap="1ch">
        <Text>Living room heating</Text>
        <Text>99%</Text>
      </Box>
      <Box>
        <Text wrap="truncate">Outside temperature</Text>
        <Spacer />
        <Text>-3.5°</Text>
      </Box>
    </>,
  ),
  'shrinking column': scene(
    <>
      <Text>Top</Text>
      <Box flexGrow={1} overflow="hidden">
        <Text>{'1\n2\n3\n4\n5\n6\n7\n8\n9'}</Text>
      </Box>
      <Text>Bottom</Text>
    </>,
  ),
  sizes: scene(
    <Box height="100%">
      <Box width="33%" alignSelf="flex-end">
        <Text>third</Text>
      </Box>
      <Box flexGrow={2} flexBasis={0} maxWidth="6ch" marginLeft="auto">
        <Text>two parts</Text>
      </Box>
      <Box flexGrow={1} minWidth="2ch" marginTop="1lh" borderStyle="classic" borderRight={false} />
      <Box display="none">
        <Text>hidden</Text>
      </Box>
    </Box>,
  ),
  overlap: scene(
    <>
      <Text marginLeft={-2}>The text underneath goes on and on</Text>
      <Box position="absolute" right="1ch" top={0} width="4ch" height="2lh" opaque>
        <Text>top</Text>
      </Box>
      <Box position="absolute" left={0} bottom={0} inverse cursor="block">
        <Text>inv</Text>
      </Box>
    </>,
  ),
  pictures: scene(
    <>
      <Box gap={1}>
        <Bitmap src={DROP} fallback="%" priority={1} />
        <Text>40</Text>
      </Box>
      <Canvas
        draw={(g) => {
          g.rect(0, 0, g.width, g.height);
          g.circle(9, 4, 3, { fill: true });
          g.line(0, g.height - 1, g.width - 1, 0);
          g.image(DROP, 16, 1);
          g.point(9, 4, { erase: true });
        }}
      />
    </>,
  ),
};
