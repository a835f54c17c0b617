import {
  Box,
  type BoxHandle,
  FocusScope,
  type KeyHandler,
  useApp,
  useBoxMetrics,
  useClock,
  useInput,
  useLatest,
  usePanel,
} from '@nematic/react';
import {
  type ReactElement,
  type ReactNode,
  useContext,
  useInsertionEffect,
  useLayoutEffect,
  useMemo,
  useReducer,
  useRef,
  useState,
} from 'react';
import { Keys } from '../parts/Keys.tsx';
import { usePageHold } from '../parts/page-hold.ts';
import { oneLine } from '../parts/prop-text.ts';
import { useIdle } from '../parts/use-idle.ts';
import { type MenuLink, ScreenContext } from './context.ts';
import { applyKey } from './key-bindings.ts';
import { LevelItems } from './LevelItems.tsx';
import { Pace } from './pace.ts';
import { MenuState } from './state/menu-state.ts';
import type { MenuView } from './types.ts';

/** How a menu behaves. */
export interface MenuOptions {
  /** A line above the top level. Submenus then show their labels as titles. */
  readonly title?: string;
  /** Moving past the last row leads to the first, and the other way round. */
  readonly wrap?: boolean;
  /** Milliseconds without a key, after which it cancels any edit and goes back to its first row. */
  readonly idleTimeout?: number;
  /** Called when `idleTimeout` runs out. */
  readonly onIdle?: () => unknown;
  /** Called on going back from the top level, which then ends with a Back row as submenus do. */
  readonly onBack?: () => unknown;
  /** The label of the Back rows that the menu adds. `'Back'` by default. */
  readonly backLabel?: string;
  /** False makes it ignore keys. */
  readonly isActive?: boolean;
}

/** The options of {@link useMenu}. */
export interface UseMenuOptions extends MenuOptions {
  /** The lines that you have for the title and the rows. By default, all of the panel's. */
  readonly lines?: number;
}

/** The result of {@link useMenu}. */
export interface HeadlessMenu extends MenuView {
  /** Render this anywhere beside your drawing. It mounts the items, and takes no room. */
  readonly items: ReactElement;
}

const EMPTY: MenuView = {
  title: undefined,
  rows: [],
  count: 0,
  depth: 0,
  isEditing: false,
  isShowingScreen: false,
};

/** The state and keys of a `Menu` with none of its drawing. `children` are the items. */
export function useMenu(children: ReactNode, options: UseMenuOptions = {}): HeadlessMenu {
  const { idleTimeout, onIdle, wrap = false, backLabel = 'Back', isActive = true } = options;
  const [{ reportError }, panel, clock] = [useApp(), usePanel(), useClock()];
  const closeScreen = useContext(ScreenContext);
  const settings = useLatest({
    lines: Math.floor(options.lines ?? panel.rows) || 1,
    title: oneLine('Menu', 'title', options.title),
    backLabel: oneLine('Menu', 'backLabel', backLabel),
    onBack: options.onBack || closeScreen,
    wrap,
    run(callback: () => unknown) {
      (async () => callback())().catch(reportError);
    },
  });
  const [menu] = useState(() => new MenuState(settings));
  const [pace] = useState(() => new Pace());
  const { view, show, link } = useMenuView(menu);

  const anchor = useRef<BoxHandle>(null);
  const isListening = useBoxMetrics(anchor).isVisible && isActive;
  const isBusy = useRef(false);
  const onKey: KeyHandler = (key, press) => {
    pace.note(key, press, clock.now());
    const isHandled = applyKey(menu, key, press, pace);
    isBusy.current = true;
    show();
    return isHandled;
  };
  useLayoutEffect(() => {
    if (isBusy.current) pace.ready(clock.now());
    isBusy.current = false;
  });
  useInput(onKey, { isActive: isListening && !view.isEditing && !view.isShowingScreen });
  usePageHold(isListening && view.isEditing);
  useIdle(
    () => {
      menu.reset();
      show();
      return onIdle?.();
    },
    isListening && idleTimeout ? idleTimeout : null,
  );

  // The same element again lets React skip the items, however many, when only the selection has moved.
  const level = useMemo(() => <LevelItems link={link}>{children}</LevelItems>, [link, children]);
  const items = (
    <Box ref={anchor} position="absolute" top={0} left={0}>
      {level}
      {view.isEditing && (
        <FocusScope isActive={isListening}>
          <Keys onKey={onKey} />
        </FocusScope>
      )}
    </Box>
  );
  return { ...view, items };
}

/** Keeps a copy of the view in React's state. Items report in their layout effects, which run before this one's. */
function useMenuView(menu: MenuState): { view: MenuView; show(): void; link: MenuLink } {
  const [view, setView] = useState(EMPTY);
  const [, renderAgain] = useReducer((count: number) => count + 1, 0);
  const willSettle = useRef(false);
  useInsertionEffect(() => {
    willSettle.current = true;
  });
  useLayoutEffect(() => {
    willSettle.current = false;
    menu.settle();
    const next = menu.view();
    if (JSON.stringify(next) !== JSON.stringify(view)) setView(next);
  });
  const link = useMemo<MenuLink>(
    () => ({
      level: menu.root,
      notify() {
        if (willSettle.current) return;
        willSettle.current = true;
        renderAgain();
      },
      closeScreen() {
        if (menu.isShowingScreen) menu.back();
        renderAgain();
      },
    }),
    [menu],
  );
  return { view, link, show: () => setView(menu.view()) };
}
