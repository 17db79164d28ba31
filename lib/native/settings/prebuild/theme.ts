// The items that prebuild gives the Android app's theme.
import { dictionaryOf, type Dictionary, type Value } from '../setting';
import type { Draft } from './draft';
import { PATHS } from './template';
import { childList, putChild } from './xml-nodes';

const TRANSPARENT = '@android:color/transparent';

export function setThemeItem(draft: Draft, name: string, value: Value): void {
  draft.editXml(PATHS.styles, (styles) => {
    const [theme = {}] = childList(styles, 'style');
    putChild(theme, 'item', { $: { name }, _: String(value) });
  });
}

export function applySystemBars(draft: Draft, config: Dictionary): void {
  if (draft.sdk >= 55) {
    setThemeItem(draft, 'android:statusBarColor', TRANSPARENT);
    setThemeItem(draft, 'android:navigationBarColor', TRANSPARENT);
    return;
  }
  const splash = { ...dictionaryOf(config.splash), ...dictionaryOf(dictionaryOf(config.android).splash) };
  matchStatusBar(draft, splash.backgroundColor ?? '#ffffff');
  const { enforceContrast = true } = dictionaryOf(config.androidNavigationBar);
  if (draft.sdk === 54) setThemeItem(draft, 'android:enforceNavigationBarContrast', enforceContrast);
}

/** Until SDK 54 the status bar takes the launch screen's colour, unless the config gives it one. */
export function matchStatusBar(draft: Draft, launchColor: Value): void {
  const { backgroundColor = launchColor } = dictionaryOf(draft.config.androidStatusBar);
  if (draft.sdk < 55) setThemeItem(draft, 'android:statusBarColor', backgroundColor);
}
