import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { FormatError } from '@/lib/native/settings/formats/format-error';
import { parseGradle } from '@/lib/native/settings/formats/gradle-script';
import { GradleValues } from '@/lib/native/settings/formats/gradle-values';
import { Unsettled } from '@/lib/native/settings/setting';
import { scanFiles } from '../../support/monorepo';
import { BUILD_GRADLE, INFO_PLIST, legacyApp, MANIFEST, plist, SECRET } from './legacy-app';
import { bridged, MANIFEST_FILE, PLIST } from './bridged';
import { settingsOf } from './settings-of';

const GRADLE = 'legacy/android/app/build.gradle';
const XCODE = 'legacy/ios/Pantry.xcodeproj/project.pbxproj';
const idsAndStatuses = async (files) => (await settingsOf(files)).list.map(({ id, status }) => `${id} ${status}`);

it('lists every setting, worst harm first, and nothing of the template', async () => {
  const { list } = await settingsOf(bridged());
  await expect(
    list.map(({ harm, status, id, file, line }) => `${harm} ${status} ${id} ${file}:${line}\n`).join(''),
  ).toMatchFileSnapshot('legacy-app.settings.txt');
});

it('holds no value', async () => {
  expect(JSON.stringify((await settingsOf(bridged())).list)).not.toContain(SECRET);
});

it('leaves out what only serves a package that has left', async () => {
  const key = 'com.facebook.sdk.ApplicationId';
  expect((await settingsOf(bridged())).status(key)).toBe('missing');
  const without = { 'legacy/package.json': { dependencies: { 'react-native': '0.76.9' } }, 'legacy/index.js': '' };
  expect((await settingsOf(bridged({}, without))).status(key)).toBe('');
});

describe('values are followed', () => {
  const withKey = (value, xcconfig) =>
    settingsOf(
      bridged(
        { ios: { infoPlist: { Key: 'found' } } },
        {
          [PLIST]: plist({ Key: value }),
          'legacy/ios/Keys.xcconfig': xcconfig,
          'legacy/ios/More.xcconfig': 'INNER = und',
        },
      ),
    );

  it.each([
    ['$(ONE)', 'ONE = found'],
    ['${ONE}', 'ONE = debug\nONE[config=Release] = found // a comment'],
    ['$(ONE_$(CONFIGURATION))', '#include "More.xcconfig"\nONE_Release = fo$(INNER)'],
    ['$(ONE:lower)', 'ONE = FOUND'],
  ])('from %s through an xcconfig', async (value, xcconfig) => {
    expect((await withKey(value, xcconfig)).status('Key')).toBe('carried');
  });

  it('and one that is not in the repository is unknown', async () => {
    expect((await withKey('$(FROM_CI)', '')).of('Key')).toMatchObject({
      status: 'unknown',
      reason: expect.stringContaining('FROM_CI'),
      writable: false,
    });
  });

  it('through a Kotlin script and its manifest placeholders', async () => {
    const script = `val base = "com.acme"\nandroid {\n  defaultConfig {\n    applicationId = "$base.app"\n    versionCode = (property("VERSION_CODE") as String).toInt() + 1\n    manifestPlaceholders["host"] = "acme.example"\n  }\n}`;
    const intentFilters = [
      {
        action: 'VIEW',
        autoVerify: true,
        category: ['DEFAULT', 'BROWSABLE'],
        data: { scheme: 'https', host: 'acme.example' },
      },
    ];
    const files = {
      [GRADLE]: null,
      [`${GRADLE}.kts`]: script,
      [MANIFEST_FILE]: MANIFEST.replace(`${SECRET}.example`, '${host}'),
    };
    const statusesAt = async (versionCode) => {
      const { status } = await settingsOf(
        bridged({ android: { package: 'com.acme.app', versionCode, intentFilters } }, files),
      );
      return ['applicationId', 'versionCode', 'android:intent-filter:intent-filter:web-links'].map(status);
    };
    expect(await statusesAt(413)).toEqual(['carried', 'carried', 'carried']);
    expect(await statusesAt(412)).toEqual(['carried', 'differs', 'carried']);
  });

  it.each([
    ['computed', BUILD_GRADLE.replace('VERSION_CODE as Integer', 'gitCount()'), 'versionCode'],
    [
      'set by every flavour',
      BUILD_GRADLE.replace(
        'signingConfigs {',
        'productFlavors { a { applicationId "x.a" }\n b { applicationIdSuffix ".b" } }\n signingConfigs {',
      ),
      'applicationId',
    ],
  ])('and one that is %s is never written', async (_, script, key) => {
    const { of } = await settingsOf(bridged({ android: { package: `com.${SECRET}.pantry` } }, { [GRADLE]: script }));
    expect(of(key)).toMatchObject({ status: 'unknown', writable: false });
  });

  it('but an empty suffix leaves the application id as it is', async () => {
    const flavours = 'productFlavors { live { applicationIdSuffix = "" }\n canary { applicationIdSuffix ".canary" } }';
    const script = BUILD_GRADLE.replace('signingConfigs {', `${flavours}\n signingConfigs {`);
    const { status } = await settingsOf(
      bridged({ android: { package: `com.${SECRET}.pantry` } }, { [GRADLE]: script }),
    );
    expect(status('applicationId')).toBe('carried');
  });
});

it("leaves to Expo's Gradle plugin only the SDK levels that no script sets", async () => {
  const statusWith = async (level, ext = '') => {
    const files = {
      'legacy/android/build.gradle': `${ext}\napply plugin: "expo-root-project"`,
      [GRADLE]: `android { defaultConfig { minSdkVersion ${level} } }`,
    };
    return (await settingsOf(bridged({}, files))).status('minSdkVersion');
  };
  expect(await statusWith('rootProject.ext.minSdkVersion')).toBe('');
  expect(await statusWith('rootProject.ext.minSdkVersion', 'ext { minSdkVersion = lowest() }')).toBe('unknown');
  expect(await statusWith('lowest()')).toBe('unknown');
});

describe('files', () => {
  const utf16 = (text) =>
    Buffer.concat([Buffer.from([0xff, 0xfe]), Buffer.from(text.replace('UTF-8', 'UTF-16'), 'utf16le')]);
  const eachText = (change) =>
    Object.fromEntries(
      Object.entries(legacyApp('legacy')).flatMap(([path, text]) =>
        typeof text === 'string' ? [[path, change(text)]] : [],
      ),
    );

  it.each([
    ['CRLF', eachText((text) => text.replaceAll('\n', '\r\n'))],
    ['a BOM', eachText((text) => `\uFEFF${text}`)],
    ['UTF-16', eachText(utf16)],
    [
      'an entity',
      {
        [MANIFEST_FILE]: `<!DOCTYPE manifest [<!ENTITY p "android.permission">]>${MANIFEST.replace('android.permission.CAMERA', '&p;.CAMERA')}`,
      },
    ],
    ['other letter case', { [PLIST]: null, 'legacy/ios/Pantry/info.plist': plist(INFO_PLIST) }],
  ])('with %s give the clean result', async (_, files) => {
    expect(await idsAndStatuses(bridged({}, files))).toEqual(await idsAndStatuses(bridged()));
  });

  it('that are binary plists are read', async () => {
    // {"Key": "found"}
    const binary = Buffer.from(
      `62706c6973743030d10102534b657955666f756e64080b0f${'00'.repeat(6)}0101${'00'.repeat(7)}03${'00'.repeat(15)}15`,
      'hex',
    );
    expect(
      (await settingsOf(bridged({ ios: { infoPlist: { Key: 'found' } } }, { [PLIST]: binary }))).status('Key'),
    ).toBe('carried');
  });

  const laughs = Array.from({ length: 9 }, (_, n) => `<!ENTITY e${n + 1} "${`&e${n};`.repeat(10)}">`).join('');
  it.each([
    [XCODE, '{ objects = { A = ', /syntax/],
    [XCODE, '{\n<<<<<<< HEAD\n}', /conflict/],
    [PLIST, 'bplist00 and then nothing', /damaged/],
    [PLIST, `<plist><dict><key>${SECRET}</dict></plist>`, /well-formed/],
    [MANIFEST_FILE, '<!DOCTYPE m [<!ENTITY x SYSTEM "other.txt">]><manifest>&x;</manifest>', /entity/],
    [MANIFEST_FILE, `<!DOCTYPE m [<!ENTITY e0 "ha">${laughs}]><manifest>&e9;</manifest>`, /without bounds/],
    [GRADLE, 'android {', /never closed/],
  ])('that are broken stay open, with the cause: %s %#', async (file, text, cause) => {
    const { list } = await settingsOf(bridged({}, { [file]: text }));
    expect(list.find(({ kind }) => kind === 'unreadable-file')).toMatchObject({
      file,
      status: 'unknown',
      reason: expect.stringMatching(cause),
    });
    expect(JSON.stringify(list)).not.toContain(SECRET);
  });
});

describe('fuzzing', () => {
  it('a Gradle script gives statements and values, or a FormatError', () => {
    const token = fc.constantFrom(
      ...'{ } ( ) [ ] " \' """ ${ $a \\ / /* */ // \n ; = + * ?: , a b def ext. if 1 as .toInt() to'.split(' '),
      ' ',
    );
    fc.assert(
      fc.property(fc.array(token, { maxLength: 40 }), (tokens) => {
        try {
          const value = new GradleValues([parseGradle(tokens.join(''))], new Map()).valueOf(tokens.join(''));
          return value instanceof Unsettled || typeof value !== 'object';
        } catch (error) {
          return error instanceof FormatError;
        }
      }),
      { seed: 1, numRuns: 5000 },
    );
  });

  it('a native file with a piece cut out or doubled never fails the scan', async () => {
    const texts = Object.entries(legacyApp('legacy')).filter(
      ([path, text]) => typeof text === 'string' && text.length > 100 && /\/(?:ios|android)\//.test(path),
    );
    const property = fc.asyncProperty(
      fc.constantFrom(...texts),
      fc.nat(),
      fc.integer({ min: -40, max: 40 }),
      async ([path, text], seed, length) => {
        const at = seed % text.length;
        const { list } = await settingsOf(
          bridged({}, { [path]: text.slice(0, at) + text.slice(Math.max(0, at + length)) }),
        );
        expect(new Set(list.map(({ id }) => id)).size).toBe(list.length);
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 150 });
  });
});

it('reports an extension target and a file that cannot be read as findings', async () => {
  const manifest = { dependencies: { expo: '~58.0.0', 'react-native': '0.88.2' } };
  const { findings } = await scanFiles({
    ...legacyApp(),
    'package.json': manifest,
    'android/app/build.gradle': '\nandroid {',
  });
  expect(findings).toContainEqual(
    expect.objectContaining({ code: 'native-extra-target', message: expect.stringContaining('Widget') }),
  );
  expect(findings).toContainEqual(
    expect.objectContaining({ code: 'native-file-unreadable', file: 'android/app/build.gradle', line: 2 }),
  );
});

describe('only what the build uses is a setting', () => {
  const MAIN = 'legacy/android/app/src/main';

  it('google-services.json counts only where something reads it', async () => {
    const statusWith = async (script) => {
      const files = { [GRADLE]: script, 'legacy/android/app/google-services.json': {} };
      const manifest = { 'legacy/package.json': { dependencies: { 'react-native': '0.76.9' } }, 'legacy/index.js': '' };
      return (await settingsOf(bridged({}, { ...files, ...manifest }))).status('google-services.json');
    };
    expect(await statusWith('apply plugin: "com.android.application"')).toBe('');
    expect(await statusWith('apply plugin: "com.google.gms.google-services"')).toBe('missing');
    expect(await statusWith('plugins {\n alias(libs.plugins.googleServices)\n}')).toBe('missing');
  });

  it("a launch layout counts behind Expo's bare launch theme", async () => {
    const files = {
      [MANIFEST_FILE]: '<manifest><application android:theme="@style/Theme.App.SplashScreen"/></manifest>',
      [`${MAIN}/res/values/styles.xml`]:
        '<resources><style name="Theme.App.SplashScreen" parent="AppTheme"/></resources>',
      [`${MAIN}/res/layout/launch_screen.xml`]: '<FrameLayout/>',
    };
    expect((await settingsOf(bridged({}, files))).of('launch theme')?.file).toMatch(/launch_screen\.xml$/);
  });

  it("C++ counts as the app's source, unless it is the template's", async () => {
    const sourcesOf = async (...names) => {
      const cpp = names.map((name) => [`android/app/src/main/jni/${name}.cpp`, 'void f() {}']);
      const app = { 'package.json': { dependencies: { 'react-native': '0.76.9' } }, 'android/build.gradle': '' };
      return (await settingsOf({ ...app, ...Object.fromEntries(cpp) })).status('android:code:sources');
    };
    expect(await sourcesOf('OnLoad')).toBe('missing');
    expect(await sourcesOf('OnLoad', 'MainComponentsRegistry')).toBe('');
  });
});
