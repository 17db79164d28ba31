import * as Clipboard from 'expo-clipboard';
import { useEffect, useState } from 'react';
import { Platform, type EmitterSubscription } from 'react-native';

const subscriptions = new Set<{ remove(): void }>();
const hooks = new Set<(text: string) => void>();

async function imageAs(format: 'png' | 'jpeg'): Promise<string> {
  const image = await Clipboard.getImageAsync({ format });
  return image?.data ?? '';
}

export function useClipboard(): [string, (text: string) => void] {
  const [text, setText] = useState('');
  useEffect(() => {
    void Clipboard.getStringAsync().then(setText);
    hooks.add(setText);
    return () => void hooks.delete(setText);
  }, []);
  const copy = (copied: string): void => {
    void Clipboard.setStringAsync(copied);
    for (const update of hooks) update(copied);
  };
  return [text, copy];
}

export default {
  getString: (): Promise<string> => Clipboard.getStringAsync(),
  hasString: (): Promise<boolean> => Clipboard.hasStringAsync(),
  hasImage: (): Promise<boolean> => Clipboard.hasImageAsync(),
  hasURL: (): Promise<boolean> | undefined => (Platform.OS === 'ios' ? Clipboard.hasUrlAsync() : undefined),
  getImage: (): Promise<string> => imageAs('png'),
  getImagePNG: (): Promise<string> => imageAs('png'),
  getImageJPG: (): Promise<string> => imageAs('jpeg'),
  setString(text: string): void {
    void Clipboard.setStringAsync(text);
  },
  setImage(base64: string): void {
    void Clipboard.setImageAsync(base64);
  },
  addListener(listener: () => void): EmitterSubscription {
    const subscription = Clipboard.addClipboardListener(() => listener());
    subscriptions.add(subscription);
    return subscription as EmitterSubscription;
  },
  removeAllListeners(): void {
    for (const subscription of subscriptions) subscription.remove();
    subscriptions.clear();
  },
};
