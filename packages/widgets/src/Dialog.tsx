import { Box, Checks, type KeyHandler, Text, usePanel } from '@nematic/react';
import { type ReactElement, type ReactNode, useState } from 'react';
import { Marquee } from './Marquee.tsx';
import { asElements } from './parts/as-elements.tsx';
import { listStep, meaningOf, sideStep } from './parts/keys.ts';
import { Layer } from './parts/Layer.tsx';
import { LayerKeys } from './parts/LayerKeys.tsx';
import { clamp, modulo } from './parts/numbers.ts';
import { oneLine } from './parts/prop-text.ts';
import { Roll } from './parts/Roll.tsx';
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
export function Dialog({ title, onClose, buttons: given, children }: DialogProps): ReactElement {
  const { words } = useTheme();
  if (given !== undefined) checks.list('buttons', given, 'an array of strings');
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

  const isGraphic = usePanel().kind === 'graphic';
  const Look = isGraphic ? Window : Sheet;
  return (
    <Layer opaque={!isGraphic} justifyContent="center">
      <LayerKeys uses={() => onClose !== undefined} onKey={onKey}>
        <Look
          title={oneLine('Dialog', 'title', title)}
          buttons={buttons.map((button) => oneLine('Dialog', 'button', button))}
          selected={selected}
        >
          {asElements(children, { align: 'center' })}
        </Look>
      </LayerKeys>
    </Layer>
  );
}

interface LookProps {
  readonly title: string;
  readonly buttons: readonly string[];
  readonly selected: number;
  readonly children: ReactNode;
}

/** On a character panel. Buttons that do not fit side by side are shown one at a time. */
function Sheet({ title, buttons, selected, children }: LookProps): ReactElement {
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
        <Roll>
          {title !== '' && <Text align="center">{title}</Text>}
          {children}
        </Roll>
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
function Window({ title, buttons, selected, children }: LookProps): ReactElement {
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
            <Marquee flexGrow={1} align="center" mode="rewind">
              {title}
            </Marquee>
          </Box>
        )}
        <Box flexDirection="column" flexShrink={1} paddingX={INSET} paddingY={gap} gap={gap}>
          <Roll>{children}</Roll>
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
                      <Marquee mode="rewind">{fits || buttons.length === 1 ? button : `<${button}>`}</Marquee>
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
