import { Box, type BoxHandle, Checks, type ItemProps, useBoxMetrics, usePanel } from '@nematic/react';
import { type ReactElement, type ReactNode, useRef } from 'react';
import { filling } from '../parts/Sized.tsx';
import {
  MenuBack,
  type MenuBackProps,
  MenuConfirm,
  type MenuConfirmProps,
  MenuItem,
  type MenuItemProps,
  MenuList,
  type MenuListProps,
  MenuValue,
  type MenuValueProps,
} from './items/actions.tsx';
import { MenuScreen, type MenuScreenProps, MenuSubmenu, type MenuSubmenuProps } from './items/doors.tsx';
import {
  MenuChoice,
  type MenuChoiceProps,
  MenuNumber,
  type MenuNumberProps,
  MenuTextInput,
  type MenuTextInputProps,
  MenuToggle,
  type MenuToggleProps,
} from './items/settings.tsx';
import { type MenuOptions, useMenu } from './use-menu.tsx';
import { MenuLines } from './view/MenuLines.tsx';
import { useLift } from './view/use-lift.ts';

/** The props of {@link Menu}. */
export interface MenuProps extends MenuOptions, ItemProps {
  /** Pixels to add to each line on a graphic panel. 0, the default, keeps to the tile grid, which is cheapest to send. */
  readonly lineSpacing?: number;
  /** Its items: conditional, mapped or wrapped in your own components, as any children can be. */
  readonly children?: ReactNode;
}

/** The kinds of item, as in `Menu.Item`. */
export interface MenuItems {
  /** Runs an action. */
  Item(props: MenuItemProps): ReactElement;
  /** An action for each element of an array. Only the rows in view cost anything. */
  List<Item>(props: MenuListProps<Item>): ReactElement;
  /** Opens another level. */
  Submenu(props: MenuSubmenuProps): ReactElement;
  /** Leaves its level. A submenu that has none gets one as its last row. */
  Back(props: MenuBackProps): ReactElement;
  /** Flips a boolean on `enter`. */
  Toggle(props: MenuToggleProps): ReactElement;
  /** Edits a value that is one of several. */
  Choice<Value>(props: MenuChoiceProps<Value>): ReactElement;
  /** Edits a number. */
  Number(props: MenuNumberProps): ReactElement;
  /** Edits text with a character picker, or by the fields of a pattern. */
  TextInput(props: MenuTextInputProps): ReactElement;
  /** Shows a live value. */
  Value(props: MenuValueProps): ReactElement;
  /** Asks before it runs an action. */
  Confirm(props: MenuConfirmProps): ReactElement;
  /** Shows any component on the whole panel, until an `enter`, `back` or `left` that it does not handle. */
  Screen(props: MenuScreenProps): ReactElement;
}

function MenuRoot({
  children,
  title,
  wrap,
  idleTimeout,
  onIdle,
  onBack,
  backLabel,
  isActive = true,
  lineSpacing = 0,
  ...layout
}: MenuProps): ReactElement {
  if (!(Number.isInteger(lineSpacing) && lineSpacing >= 0))
    throw new Checks('<Menu>').wrong('lineSpacing', lineSpacing, 'a whole number, 0 or more');
  const panel = usePanel();
  const lineHeight = panel.character.height + (panel.kind === 'graphic' ? lineSpacing : 0);
  const box = useRef<BoxHandle>(null);
  const lift = useLift(box);
  const frame = useRef<BoxHandle>(null);
  const { width, visibleHeight, isVisible } = useBoxMetrics(frame);
  const lines = Math.max(1, Math.floor(visibleHeight / lineHeight));
  const { items, ...view } = useMenu(children, {
    lines,
    title,
    wrap,
    idleTimeout,
    onIdle,
    onBack,
    backLabel,
    isActive,
  });
  const wanted = Math.min(panel.rows, Math.max(1, view.count + (view.title === undefined ? 0 : 1)));
  const outer = filling(layout);
  return (
    <Box flexShrink={1} {...outer} flexDirection="column" ref={box}>
      {/* Gives it a height in a parent that has none to share out, and lets that parent shrink. */}
      <Box flexGrow={outer.flexGrow} overflow="hidden">
        <Box height={wanted * lineHeight} />
      </Box>
      <Box
        position="absolute"
        top={-lift}
        left={0}
        right={0}
        bottom={0}
        overflow="hidden"
        opaque={lift > 0}
        ref={frame}
      >
        {isVisible && !view.isShowingScreen && (
          <Box position="absolute" width={width} flexDirection="column">
            <MenuLines view={view} width={width} lines={lines} lineHeight={lineHeight} mayScroll={isActive} />
          </Box>
        )}
        {items}
      </Box>
    </Box>
  );
}

/** A menu that fills the spare room, and works with six keys, with up, down and enter, or with an encoder. */
export const Menu: ((props: MenuProps) => ReactElement) & MenuItems = Object.assign(MenuRoot, {
  Item: MenuItem,
  List: MenuList,
  Submenu: MenuSubmenu,
  Back: MenuBack,
  Toggle: MenuToggle,
  Choice: MenuChoice,
  Number: MenuNumber,
  TextInput: MenuTextInput,
  Value: MenuValue,
  Confirm: MenuConfirm,
  Screen: MenuScreen,
});
