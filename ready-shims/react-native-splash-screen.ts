import * as Splash from 'expo-splash-screen';

// The old splash screen stayed until hide(). Expo's would go at the first render.
void Splash.preventAutoHideAsync();

export default {
  hide(): void {
    Splash.hide();
  },
};
