import { expect, it } from 'vitest';
import { parseGradle } from '@/lib/native/settings/formats/gradle-script';
import { GradleValues } from '@/lib/native/settings/formats/gradle-values';
import { Unsettled } from '@/lib/native/settings/setting';
import { bridged } from './bridged';
import { settingsOf } from './settings-of';

const values = new GradleValues([parseGradle('ext {\n major = 2\n minor = 3\n}')], new Map([['ID', 'com.given']]));

it.each([
  ['(((major << 10) | minor) << 11) | 7', 4200455],
  ['major << 4 | minor + 1', 36],
  ['major * 100 - minor - 1 + 10', 206],
  ["project.hasProperty('OTHER') ? project.getProperty('OTHER') : 'com.default'", 'com.default'],
  ["hasProperty('ID') ? ID : 'com.default'", 'com.given'],
  ["hasProperty('A') ? A : hasProperty('B') ? B : 'a:b?'", 'a:b?'],
  ['if (project.hasProperty("OTHER")) property("OTHER") else "com.default"', 'com.default'],
  ['findProperty("ID")?.toString() ?: "com.default"', 'com.given'],
])('%s is %s', (expression, value) => expect(values.valueOf(expression)).toBe(value));

it.each(["System.getenv('CI') ? 'a' : 'b'", "'a' << 1", 'major || minor'])('%s is unsettled', (expression) =>
  expect(values.valueOf(expression)).toBeInstanceOf(Unsettled),
);

it("takes an identifier's default, but not that of a version which CI may pass", async () => {
  const script = `android {
    defaultConfig {
      applicationId hasProperty('appId') ? appId : 'com.kites'
      versionCode hasProperty('build') ? build.toInteger() : 1
    }
  }`;
  const files = { 'legacy/android/app/build.gradle': script };
  const { status } = await settingsOf(bridged({ android: { package: 'com.kites' } }, files));
  expect([status('applicationId'), status('versionCode')]).toEqual(['carried', 'unknown']);
});
