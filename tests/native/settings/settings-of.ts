import { Analysis } from '@/lib/scan/analysis';
import { nativeSettingsOf } from '@/lib/scan/native-settings';
import { prepareSandbox } from '@/lib/sandbox/engine';
import { viewOf } from '../../support/view';
import { legacyApp } from './legacy-app';

export const PLIST = 'legacy/ios/Pantry/Info.plist';
export const MANIFEST_FILE = 'legacy/android/app/src/main/AndroidManifest.xml';

/** The legacy app beside a bridge. `config` is what stands under "expo" in its app.json. */
export function bridged(config = {}, files = {}, dependencies = {}) {
  return {
    ...legacyApp('legacy'),
    'bridge/package.json': { dependencies: { expo: '~58.0.0', 'react-native': '0.88.2', ...dependencies } },
    'bridge/index.js': '',
    'bridge/app.json': { expo: { name: 'app', slug: 'app', ...config } },
    ...files,
  };
}

export async function settingsOf(files) {
  await prepareSandbox();
  const list = nativeSettingsOf(new Analysis(viewOf(files), null));
  const all = (key) => list.filter((each) => each.key === key || each.id === key);
  return {
    list,
    of: (key) => all(key)[0],
    status: (key) =>
      all(key)
        .map(({ status }) => status)
        .join(),
  };
}
