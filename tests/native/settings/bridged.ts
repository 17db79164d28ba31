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
