import { expect, it } from 'vitest';
import { checkChange } from '@/lib/gate/check';
import { streamHistory } from '@/lib/scan/history';
import { scanRepository } from '@/lib/scan/scan';
import { INFO_PLIST, legacyApp, plist, SECRET } from '../native/settings/legacy-app';
import { bridged, PLIST } from '../native/settings/bridged';
import { gitRepo } from '../support/git-repo';
import { writeFiles } from '../support/scratch';

const NO_BACKUP = { android: { allowBackup: false } };
const NEW_KEY = { [PLIST]: plist({ ...INFO_PLIST, NSMotionUsageDescription: 'Counts steps' }) };
const appJson = (config) => ({ 'bridge/app.json': bridged(config)['bridge/app.json'] });
const exception = (setting) => ({
  'shimboard.config.json': { check: { exceptions: [{ setting, reason: 'Agreed' }] } },
});

it.each([
  ['a setting that was carried is lost', appJson({}), ['setting-lost android:allowBackup']],
  ['the legacy app gets a setting', NEW_KEY, ['setting-added NSMotionUsageDescription']],
  [
    'both apps get it',
    { ...NEW_KEY, ...appJson({ ...NO_BACKUP, ios: { infoPlist: { NSMotionUsageDescription: 'Counts steps' } } }) },
    [],
  ],
  ['an exception names it', { ...NEW_KEY, ...exception('NSMotionUsageDescription') }, []],
  [
    'the config drops it',
    {
      ...appJson({}),
      'shimboard.config.json': {
        native: { drop: [{ setting: 'android:application-attribute:android:allowBackup', reason: 'Wanted' }] },
      },
    },
    [],
  ],
  ['settings that were open stay so, or change', { [PLIST]: plist({ ...INFO_PLIST, MapsKey: 'another' }) }, []],
])('when %s', async (_, change, expected) => {
  const repo = gitRepo(bridged(NO_BACKUP));
  writeFiles(repo.dir, change);
  const { violations } = await checkChange({ dir: repo.dir, base: 'main' });
  expect(violations.map((each) => `${each.rule} ${each.package}`)).toEqual(expected);
});

it('fails the switch to prebuild that loses settings, which then stay listed until they are carried', async () => {
  const repo = gitRepo(legacyApp());
  const nativeFiles = Object.keys(legacyApp()).filter((path) => /^(?:ios|android)\//.test(path));
  const config = (more) => ({ 'app.json': { expo: { name: 'Pantry', slug: 'pantry', ...more } } });
  repo.commit({
    ...Object.fromEntries(nativeFiles.map((path) => [path, null])),
    'package.json': {
      dependencies: { expo: '~58.0.0', 'react-native': '0.88.2', 'react-native-fbsdk-next': '13.1.0' },
    },
    ...config({}),
  });
  const switched = await checkChange({ dir: repo.dir, base: 'HEAD^' });
  expect(switched.violations).toContainEqual(
    expect.objectContaining({
      rule: 'setting-lost',
      package: 'com.apple.developer.associated-domains',
      file: 'app.json',
    }),
  );

  repo.commit(config({ ios: { associatedDomains: [`applinks:${SECRET}.example`] } }));
  expect((await checkChange({ dir: repo.dir, base: 'HEAD^' })).ok).toBe(true);
  const scan = await scanRepository({ dir: repo.dir });
  expect(scan.stage).toBe('done');
  expect(scan.nativeSettings.find(({ key }) => key === 'android:allowBackup')).toMatchObject({
    status: 'differs',
    commit: scan.baseline,
  });
  expect(scan.findings).toContainEqual(
    expect.objectContaining({ code: 'native-setting-lost', message: expect.stringContaining('allowBackup') }),
  );

  const points = [];
  for await (const point of streamHistory({ dir: repo.dir })) points.push(point);
  expect(points.map(({ stage }) => stage)).toEqual(['not-started', 'done', 'done']);
  expect(points[2].settingChanges).toEqual([
    { id: 'ios:entitlement:com.apple.developer.associated-domains', from: 'missing', to: 'carried' },
  ]);
  expect(JSON.stringify([switched, scan, points])).not.toContain(SECRET);
});
