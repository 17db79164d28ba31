import * as Splash from 'expo-splash-screen';

// The old splash screen stayed until hide(). Expo's would go at the first render.
void Splash.preventAutoHideAsync();

const FADE_MS = 250;
let visible = true;

export async function hide({ fade = false }: { fade?: boolean } = {}): Promise<void> {
  Splash.setOptions({ fade, duration: fade ? FADE_MS : 0 });
  await Splash.hideAsync();
  visible = false;
}

export function isVisible(): boolean {
  return visible;
}

export default {
  hide,
  isVisible,
};
