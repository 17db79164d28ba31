import { expect, test } from 'vitest';
import { startPlanOf } from '@/lib/progress/start-plan';
import { scanFiles } from '../support/monorepo';
import { LEGACY_APP, MANIFEST } from './legacy-app';

test('the plan sorts packages as init treats them, and follows decisions', async () => {
  const { packages } = await scanFiles({
    ...LEGACY_APP,
    'package.json': { ...MANIFEST, dependencies: { ...MANIFEST.dependencies, 'react-native-share-menu': '6.0.0' } },
    'src/again.js': "import Splash from 'react-native-splash-screen';\nSplash.show();",
  });
  expect(startPlanOf(packages, new Map([['react-native-svg', 'ignored']]))).toEqual({
    canStay: ['react-native-keychain'],
    ready: ['react-native-config', 'react-native-push-notification'],
    work: [
      { name: 'react-native-share-menu', why: expect.stringMatching(/^Move to expo-/) },
      { name: 'react-native-splash-screen', why: 'Its ready-made shim lacks 1 member in use' },
    ],
  });
});

test('a package that can stay has its members listed when a ready-made shim could take its place', async () => {
  const name = 'react-native-device-info';
  const scan = await scanFiles({
    'package.json': { dependencies: { 'react-native': '0.74.3', [name]: '11.1.0' } },
    'index.js': `import { getVersion } from '${name}';\ngetVersion();`,
  });
  expect(scan.of(name)).toMatchObject({ status: 'compatible', members: [{ path: ['getVersion'] }] });
});
