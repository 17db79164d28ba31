// A React Native CLI app at a repository's root, with one of each thing that a bridge has to carry.
import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { LEGACY_APP } from '@/tests/init/legacy-app';
import type { Files } from '@/tests/support/scratch';
import type { Bundle } from './export';
import { installedFile, runNode22 } from './run';

export const FIXTURE: Files = {
  ...LEGACY_APP,
  // An install of the legacy app's own, which the bundle must not take from.
  'node_modules/react/package.json': { name: 'react', version: '18.2.0' },
  'node_modules/react/index.js': "throw new Error('the legacy copy of React');\n",
  'node_modules/react-native-config/package.json': { name: 'react-native-config', version: '1.5.2' },
  'node_modules/react-native-config/index.js': "throw new Error('the old react-native-config');\n",
};

/** Each text, whether the bundle must hold it, and what that shows. */
const TEXTS: [string, boolean, string][] = [
  ['started-up', true, "the entry's side effects"],
  ['https://api.example.com', true, 'a variable in use'],
  ['not-for-the-bundle', false, 'a variable that is not in use'],
  ['only-while-developing', false, "production's Babel plugins"],
  ['M1 2h3z', true, 'an SVG as a component'],
  ['the legacy copy of React', false, 'one React'],
  ['the old react-native-config', false, 'the shim in place of the package'],
];

export function verifyFixture(bridge: string, bundles: Bundle[]): void {
  for (const { platform, bytes } of bundles) {
    assert.equal(bytes.includes('patched by the team'), existsSync(join(bridge, 'patches')), `${platform}: a patch`);
    for (const [text, isHeld, what] of TEXTS) assert.equal(bytes.includes(text), isHeld, `${platform}: ${what}`);
  }
  runNode22(bridge, installedFile(bridge, 'typescript', 'bin/tsc'), '--noEmit');
  runNode22(bridge, installedFile(bridge, 'expo', 'bin/cli'), 'prebuild', '--no-install');
  const generated = (path: string): string => readFileSync(join(bridge, path), 'utf8');
  assert.match(generated('android/app/build.gradle'), /applicationId ['"]com\.example\.kites['"]/);
  assert.match(generated('android/app/src/main/AndroidManifest.xml'), /android\.permission\.CAMERA/);
  assert.match(generated('ios/Kites/Info.plist'), /Photograph your kite/);
  console.log("  The shims type-check, and expo prebuild gives the legacy app's id and permissions");
}
