import { Checks, type KeyHandler, usePanel } from '@nematic/react';
import { memo, type ReactElement, type ReactNode, useMemo, useState } from 'react';
import { Marquee } from './Marquee.tsx';
import { AutoScroll } from './parts/AutoScroll.tsx';
import { asElements } from './parts/as-elements.tsx';
import { Box, Text } from './parts/elements.ts';
import { listStep, meaningOf, sideStep } from './parts/keys.ts';
import { Layer } from './parts/Layer.tsx';
import { LayerKeys } from './parts/LayerKeys.tsx';
import { clamp, modulo } from './parts/numbers.ts';
import { oneLine } from './parts/prop-text.ts';
import { useGuarded } from './parts/use-guarded.ts';
import { useTheme } from './Theme.tsx';

const checks = new Checks('<Dialog>');

/** The props of {@link Dialog}. */
export interface DialogProps {
  /** A line above the message. */
  readonly title?: string;
  /** The answers, of which the first starts selected. With an `onClose`, `['OK']` by default. */
  readonly buttons?: readonly string[];
  /** Called with the button on `enter`, and with none on `back`. Without it, the dialog has no buttons. */
  readonly onClose?: (button: string | undefined) => unknown;
  /** Text or elements. What does not fit goes by, a line at a time. */
  readonly children?: ReactNode;
}

/** The most of a single line that a button may take. */
const BUTTON_SHARE = 0.6;
/** In pixels: the clear band around a window's border, and that inside it. */
const [HALO, INSET] = [2, 4];

/** A message over the whole panel, shown for as long as it is mounted. It gets keys before what it covers. */
export function Dialog(props: DialogProps): ReactElement {
  if (props.buttons !== undefined) checks.list('buttons', props.buttons, 'an array of strings');
  return (
    <Layer opaque={usePanel().kind !== 'graphic'} justifyContent="center">
      <Question {...props} />
    </Layer>
  );
}

/** Inside the layer, so that a move between the buttons leaves the layer alone. */
function Question({ title, onClose, buttons: given, children }: DialogProps): ReactElement {
  const { words } = useTheme();
  const buttons = onClose ? (given ?? [words.ok]) : [];
  const run = useGuarded();
  const [wanted, setWanted] = useState(0);
  const selected = clamp(wanted, 0, buttons.length - 1);
  const onKey: KeyHandler = (pressed, press) => {
    const key = meaningOf(pressed, press);
    const step = listStep(key) + sideStep(key);
    if (step !== 0) setWanted(modulo(selected + step, buttons.length || 1));
    else if (!press.repeat) run(() => onClose?.(key === 'enter' ? buttons[selected] : undefined));
  };
  const message = useMemo(() => asElements(children, { align: 'center' }), [children]);
  const Shape = usePanel().kind === 'graphic' ? Window : Sheet;
  return (
    <LayerKeys uses={() => onClose !== undefined} onKey={onKey}>
      <Shape
        title={oneLine('Dialog', 'title', title)}
        buttons={buttons.map((button) => oneLine('Dialog', 'button', button))}
        selected={selected}
      >
        {message}
      </Shape>
    </LayerKeys>
  );
}

const Caption = memo(Marquee);

interface ShapeProps {
  readonly title: string;
  readonly buttons: readonly string[];
  readonly selected: number;
  readonly children: ReactNode;
}

/** On a character panel. Buttons that do not fit side by side are shown one at a time. */
function Sheet({ title, buttons, selected, children }: ShapeProps): ReactElement {
  const { width, rows, measureText } = usePanel();
  const edge = (index: number) => (index === selected ? '[' : index === selected + 1 ? ']' : ' ');
  const apart = buttons.map((button, index) => (index === selected ? `[${button}]` : ` ${button} `)).join('');
  const close = buttons.map((button, index) => edge(index) + button).join('') + edge(buttons.length);
  const fits = (text: string) => buttons.length === 1 || (rows > 1 && measureText(text).width <= width);
  const choice = [apart, close].find(fits) ?? `<${buttons[selected]}>`;
  const choiceWidth = rows > 1 ? width : Math.min(measureText(choice).width, Math.ceil(width * BUTTON_SHARE));
  return (
    <Box flexDirection={rows > 1 ? 'column' : 'row'} height="100%">
      <Box flexDirection="column" flexGrow={1} flexBasis={0} justifyContent="center">
        <AutoScroll>
          {title !== '' && <Text align="center">{title}</Text>}
          {children}
        </AutoScroll>
      </Box>
      {buttons.length > 0 && (
        <Marquee key={selected} width={choiceWidth} align="center" mode="rewind">
          {choice}
        </Marquee>
      )}
    </Box>
  );
}

/** On a graphic panel. */
function Window({ title, buttons, selected, children }: ShapeProps): ReactElement {
  const { width, rows, measureText, character } = usePanel();
  const gap = rows > 4 ? 4 : 1;
  const buttonWidth = (button: string) => measureText(button).width + character.width;
  const fits =
    buttons.reduce((sum, button) => sum + buttonWidth(button) + gap, 0) <= width - 2 * (INSET + HALO + 1);
  return (
    <Box
      opaque
      alignSelf="center"
      flexShrink={1}
      minWidth="60%"
      maxWidth="100%"
      paddingX={HALO}
      paddingY={rows > 4 ? HALO : 0}
    >
      <Box flexDirection="column" flexGrow={1} borderStyle="single">
        {title !== '' && (
          <Box inverse paddingX={INSET} paddingTop={1} paddingBottom={rows > 4 ? 1 : 0}>
            <Caption flexGrow={1} align="center" mode="rewind">
              {title}
            </Caption>
          </Box>
        )}
        <Box flexDirection="column" flexShrink={1} paddingX={INSET} paddingY={gap} gap={gap}>
          <AutoScroll>{children}</AutoScroll>
          {buttons.length > 0 && (
            <Box justifyContent="center" gap={gap}>
              {buttons.map(
                (button, index) =>
                  (fits || index === selected) && (
                    <Box
                      key={index}
                      inverse={index === selected}
                      paddingX={Math.floor(character.width / 2)}
                      paddingTop={1}
                    >
                      <Caption mode="rewind">{fits || buttons.length === 1 ? button : `<${button}>`}</Caption>
                    </Box>
                  ),
              )}
            </Box>
          )}
        </Box>
      </Box>
    </Box>
  );
}
