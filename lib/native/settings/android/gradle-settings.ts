// The settings in an Android app's build scripts.
import { blockName } from '../formats/gradle-script';
import { packagesInText } from '../serves';
import { Unsettled, type Located, type Setting, type Value } from '../setting';
import type { GradleBuild } from './gradle-build';

const DEFAULTS = 'android.defaultConfig';
const RELEASE = 'android.buildTypes.release';
export const ANIMATED_WEBP = 'com.facebook.fresco:animated-webp';
const TEMPLATE_PLUGIN =
  /^(?:com\.android\.application|com\.facebook\.react|(?:org\.jetbrains\.)?kotlin[.-]android|android)$/;
const TEMPLATE_SCRIPT = /(?:react|native_modules|autolinking|eas-build|gradle)\.gradle|unimodules/;
const TEMPLATE_DEPENDENCY =
  /^(?:com\.facebook\.(?:react|flipper|soloader)|org\.webkit|io\.github\.react-native-community|org\.jetbrains\.kotlin):|^androidx\.(?:swiperefreshlayout|appcompat|multidex):/;
const TEMPLATE_LINE =
  /libc\+\+_shared|[lL]egacyPackaging|ignoreAssetsPattern|Android\.mk|CMakeLists|buildConfig\b|pre(?:Debug|Release)Build|^\w+ ->$/;
/** The blocks of `android` that every template has, or that have settings of their own. */
const KNOWN_BLOCKS = [
  'defaultConfig',
  'signingConfigs',
  'buildTypes',
  'productFlavors',
  'compileOptions',
  'kotlinOptions',
  'splits',
  'lint',
  'lintOptions',
  'testOptions',
  'dexOptions',
  'applicationVariants.all',
];

export function gradleSettings(gradle: GradleBuild): Setting[] {
  const setting = (
    kind: Setting['kind'],
    key: string,
    found: Located<Value | Unsettled> | null,
    more: Partial<Setting> = {},
  ): Setting[] => (found ? [{ platform: 'android', kind, key, ...found, ...more }] : []);
  const present = (line: number): Located<true> => ({ file: gradle.file, line, value: true });
  const blocksIn = (path: string): [name: string, line: number][] =>
    gradle.statements.flatMap(({ text, line, ...statement }) => {
      const name = statement.path === path && statement.opensBlock ? blockName(text) : null;
      return name === null || name === '?' || name === 'all' ? [] : [[name, line]];
    });
  const flavours = blocksIn('android.productFlavors');
  const byFlavour = flavours[0] && { ...present(flavours[0][1]), value: new Unsettled('each flavour has its own') };
  const ofApp = (name: string): Located<Value | Unsettled> | null => {
    const overriding = flavours.filter(([flavour]) => {
      const block = `android.productFlavors.${flavour}`;
      return gradle.get(block, name) ?? gradle.get(block, `${name}Suffix`)?.value;
    });
    const byDefault = gradle.get(DEFAULTS, name);
    // The default ships only if some flavour leaves it alone.
    return byFlavour && overriding.length > 0 && (!byDefault || overriding.length === flavours.length)
      ? byFlavour
      : byDefault;
  };
  const minify = gradle.get(RELEASE, 'minifyEnabled|isMinifyEnabled');

  return [
    ...setting('identifier', 'applicationId', ofApp('applicationId') ?? gradle.get('android', 'namespace')),
    ...setting('version', 'versionCode', ofApp('versionCode'), { compare: 'at-least' }),
    ...setting('version', 'versionName', ofApp('versionName'), { compare: 'at-least' }),
    ...setting('os-version', 'minSdkVersion', sdkLevel(gradle, DEFAULTS, 'minSdk')),
    ...setting('os-version', 'targetSdkVersion', sdkLevel(gradle, DEFAULTS, 'targetSdk'), {
      compare: 'at-least',
    }),
    ...setting('os-version', 'compileSdkVersion', sdkLevel(gradle, 'android', 'compileSdk'), {
      compare: 'at-least',
    }),
    ...setting('build-setting', 'minifyEnabled', minify && String(minify.value) === 'true' ? minify : null),
    ...blocksIn('android.signingConfigs').flatMap(([name, line]) =>
      name === 'debug' ? [] : setting('signing', `signingConfigs.${name}`, present(line)),
    ),
    ...flavours.flatMap(([name, line]) =>
      setting('variant', name, present(line), { qualifier: 'flavour', label: `${name} flavour` }),
    ),
    ...blocksIn('android.buildTypes').flatMap(([name, line]) =>
      name === 'debug' || name === 'release'
        ? []
        : setting('variant', name, present(line), { qualifier: 'build-type', label: `${name} build type` }),
    ),
    ...blocksIn('android').flatMap(([name, line]) =>
      KNOWN_BLOCKS.includes(name) || isTemplateBlock(gradle, name)
        ? []
        : setting('build-setting', `android.${name}`, present(line)),
    ),
    ...['buildConfigField', 'resValue', 'missingDimensionStrategy'].flatMap((call) =>
      gradle.calls(DEFAULTS, call).flatMap(({ value: args, line }) => {
        const name = gradle.values.valueOf(args[call === 'missingDimensionStrategy' ? 0 : 1] ?? '');
        if (typeof name !== 'string' || /^(?:IS_(?:NEW_ARCH|HERMES)|REACT_NATIVE_|detox$)/.test(name)) return [];
        const serves = call === 'missingDimensionStrategy' && name.startsWith('react-native-') ? [name] : undefined;
        return setting('build-setting', name, present(line), { qualifier: call, label: `${call} ${name}`, serves });
      }),
    ),
    ...pluginsOf(gradle).flatMap(({ value: name, serves, line }) =>
      setting('gradle-plugin', name, present(line), { serves }),
    ),
    ...dependenciesOf(gradle),
  ];
}

/** Null when the project leaves it to Expo's Gradle plugin, as prebuild does. */
function sdkLevel(gradle: GradleBuild, path: string, name: string): Located<Value | Unsettled> | null {
  const found = gradle.get(path, `${name}Version|${name}`);
  const isFromRoot = gradle.calls(path, `${name}Version|${name}`).at(-1)?.text.includes('rootProject.');
  if (!(found?.value instanceof Unsettled) || !isFromRoot || !gradle.leavesToExpo(`${name}Version`)) return found;
  const value = gradle.properties.get(`android.${name}Version`);
  return value === undefined ? null : { ...found, value };
}

/** Templates have these blocks too, with lines of their own. */
function isTemplateBlock(gradle: GradleBuild, name: string): boolean {
  const inside = gradle.statements.filter(
    ({ path, opensBlock }) => !opensBlock && `${path}.`.startsWith(`android.${name}.`),
  );
  return inside.every(({ text }) => TEMPLATE_LINE.test(text));
}

function pluginsOf(gradle: GradleBuild): { value: string; line: number; serves?: string[] }[] {
  return gradle.statements.flatMap(({ path, text, line }) => {
    const pattern =
      path === 'plugins' ? /^(?:id|kotlin|alias)[\s(]*["']?([\w.-]+)/ : /^apply[\s(]+plugin\s*[:=]\s*["']([\w.-]+)/;
    const id = pattern.exec(text)?.[1];
    if (id) return TEMPLATE_PLUGIN.test(id) ? [] : [{ value: id, line }];
    const script = /^apply[\s(]+from\b[^]*?([\w-]+\.gradle)\b/.exec(text)?.[1];
    if (!script || TEMPLATE_SCRIPT.test(script)) return [];
    const project = /project\(\s*["']:([\w-]+)/.exec(text)?.[1];
    return [{ value: script, line, serves: project ? [project] : packagesInText(text) }];
  });
}

function dependenciesOf(gradle: GradleBuild): Setting[] {
  return gradle
    .calls('dependencies', 'implementation|api|compile|runtimeOnly|releaseImplementation|coreLibraryDesugaring')
    .flatMap(({ value: [argument = ''], text, opensBlock, conditional, file, line }): Setting[] => {
      const at = { platform: 'android', kind: 'gradle-dependency', file, line, value: true } as const;
      const project = /^\s*project\(\s*(?:path\s*[:=]\s*)?["']:([\w.-]+)/.exec(argument)?.[1];
      if (project)
        return /^ReactAndroid/.test(project)
          ? []
          : [
              {
                ...at,
                key: `project(:${project})`,
                serves: /react-native/.test(project) ? [project.replace(/^(.+)_/, '@$1/')] : undefined,
              },
            ];
      const key = /["']([\w.-]+:[\w.-]+)/.exec(argument)?.[1] ?? /^\s*(libs\.[\w.]+)/.exec(argument)?.[1];
      // Expo's template adds Fresco's formats by itself, when its properties ask for them.
      if (!key || TEMPLATE_DEPENDENCY.test(key) || /^com\.facebook\.fresco:(?!animated-webp)/.test(key)) return [];
      const isWebpOff = (gradle.properties.get('expo.webp.animated') ?? 'true') !== 'true';
      if (key === ANIMATED_WEBP && conditional && isWebpOff) return [];
      const isPlatform = /^\s*platform\(/.test(argument);
      const coordinates = gradle.values.valueOf(argument.replace(/^\s*platform/, ''));
      const isPlain =
        typeof coordinates === 'string' && /^[\w.:+@-]+$/.test(coordinates) && !opensBlock && !text.startsWith('core');
      const written = isPlain
        ? `implementation(${isPlatform ? `platform("${coordinates}")` : `"${coordinates}"`})`
        : undefined;
      return [{ ...at, key, written }];
    });
}
