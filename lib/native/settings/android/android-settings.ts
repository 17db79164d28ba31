// Every setting of an Android project.
import { parseLooseJson } from '@/lib/input/loose-json';
import { childOf, nameOf } from '@/lib/repo/paths';
import { codeSettings } from '../code-edits';
import { parseXml } from '../formats/xml';
import { fontSettings } from '../serves';
import type { ProjectReader } from '../project-files';
import { dictionaryOf, type Setting } from '../setting';
import { appearanceSettings, resourceSettings, withoutLaunchThemes } from './appearance';
import { GradleBuild } from './gradle-build';
import { gradleSettings } from './gradle-settings';
import { iconSettings, notificationIcons } from './icons';
import { launcherSettings } from './launcher';
import { withHeldTarget } from './legacy-storage';
import { Manifest } from './manifest';
import { manifestSettings } from './manifest-settings';
import { Resources } from './resources';
import { splitSettings } from './splits';

/** The rules that React Native's and Expo's templates come with. */
const TEMPLATE_RULE =
  /^-keep class com\.(?:swmansion\.reanimated|facebook\.(?:react\.turbomodule|hermes\.unicode|jni))\.\*\* \{ \*; \}$/;

/** @param folder The android folder. Settings of the release build type come after those of the main source set. */
export function androidSettings(reader: ProjectReader, folder: string): Setting[] {
  const gradle = new GradleBuild(reader, folder);
  const main = childOf(folder, 'app/src/main');
  const resources = new Resources(reader, childOf(main, 'res'));
  const sources = ['java', 'kotlin']
    .flatMap((language) => reader.under(childOf(main, language)))
    .filter((file) => /\.(?:java|kt)$/.test(file));
  const ownClasses = new Set(sources.map((file) => nameOf(file).replace(/\..*/, '')));
  const manifests = [main, childOf(folder, 'app/src/release')].flatMap((place) => {
    const file = childOf(place, 'AndroidManifest.xml');
    return reader.parse(file, (text) => new Manifest(file, text, parseXml(text), gradle, resources)) ?? [];
  });
  const declared = manifests.flatMap((manifest) =>
    withoutLaunchThemes(manifest, manifestSettings(manifest, ownClasses)),
  );
  const appearance = manifests[0] ? appearanceSettings(manifests[0]) : [];
  const built = gradleSettings(gradle);
  const id = built.find(({ kind }) => kind === 'identifier')?.value;
  const launcher = manifests[0] ? launcherSettings(manifests[0], id) : [];
  const named = resourceSettings(resources, [...appearance, ...declared, ...launcher]);
  const unnamed = notificationIcons(reader, childOf(main, 'res'), resources).filter(
    ({ key }) => !named.some((each) => each.key === key),
  );
  return [
    ...withHeldTarget(built, declared),
    ...splitSettings(gradle),
    ...declared,
    ...launcher,
    ...(manifests[0] ? iconSettings(reader, manifests[0]) : []),
    ...appearance,
    ...named,
    ...unnamed,
    ...assetSettings(reader, main),
    ...servicesFile(reader, childOf(folder, 'app/google-services.json'), gradle),
    ...proguardRules(reader, childOf(folder, 'app/proguard-rules.pro'), gradle, manifests[0]?.namespace),
    ...codeSettings(reader, 'android', [...sources, ...cppSources(reader, main)]),
  ];
}

function cppSources(reader: ProjectReader, main: string): string[] {
  const files = ['jni', 'cpp'].flatMap((folder) => reader.under(childOf(main, folder)));
  // The templates of React Native 0.68 to 0.70 came with C++ of their own.
  const hasTemplate = files.some((file) => nameOf(file) === 'MainComponentsRegistry.cpp');
  return files.filter((file) => file.endsWith('.cpp') && !(hasTemplate && /^(?:Main|OnLoad)/.test(nameOf(file))));
}

function assetSettings(reader: ProjectReader, main: string): Setting[] {
  const assets = reader
    .under(childOf(main, 'assets'))
    .filter((file) => !/\.(?:js)?bundle(?:\.\w+)?$|\/app\.(?:config|manifest)$/.test(file));
  const isFont = (file: string): boolean => /\/assets\/fonts\/[^/]+\.(?:ttf|otf)$/i.test(file);
  const group = (kind: Setting['kind'], key: string, files: string[]): Setting[] =>
    files[0] ? [{ platform: 'android', kind, key, file: files[0], line: 1, value: files.map(nameOf), files }] : [];
  return [
    ...fontSettings(group('font', 'assets/fonts', assets.filter(isFont))),
    ...group(
      'bundled-file',
      'assets',
      assets.filter((file) => !isFont(file)),
    ),
    ...group(
      'bundled-file',
      'res/raw',
      reader.under(childOf(main, 'res/raw')).filter((file) => !/\/(?:keep\.xml|node_modules_.*)$/.test(file)),
    ),
    ...group('bundled-file', 'res/font', reader.under(childOf(main, 'res/font'))),
  ];
}

function servicesFile(reader: ProjectReader, file: string, gradle: GradleBuild): Setting[] {
  const text = reader.files.text(file);
  if (text === null) return [];
  const project = dictionaryOf(dictionaryOf(parseLooseJson(text).value).project_info).project_number ?? '';
  // Only Google's Gradle plugin reads the file. With Firebase, a script that is not read here may apply that.
  const isUnread =
    gradle.statements.length > 0 && !gradle.statements.some((each) => /google\W?services/i.test(each.text));
  const serves = isUnread ? ['@react-native-firebase/', 'react-native-firebase'] : undefined;
  return [
    {
      platform: 'android',
      kind: 'services-file',
      key: nameOf(file),
      file,
      line: 1,
      value: { project },
      files: [file],
      serves,
    },
  ];
}

function proguardRules(reader: ProjectReader, file: string, gradle: GradleBuild, namespace = ''): Setting[] {
  const lines = (reader.files.text(file) ?? '').split('\n').map((line) => line.replace(/#.*/, '').trim());
  const isOwn = (line: string): boolean => line !== '' && !TEMPLATE_RULE.test(line);
  const id = gradle.get('android.defaultConfig', 'applicationId')?.value;
  const rules = lines.filter(isOwn).map((rule) => (typeof id === 'string' ? renamed(rule, namespace, id) : rule));
  if (rules.length === 0) return [];
  return [
    { platform: 'android', kind: 'proguard', key: nameOf(file), file, line: lines.findIndex(isOwn) + 1, value: rules },
  ];
}

/** Prebuild makes the application id the namespace, so the classes that it generates move to that package. */
function renamed(rule: string, namespace: string, id: string): string {
  return rule.replace(
    /([\w.]+)\.(BuildConfig|R|MainActivity|MainApplication)\b/g,
    (name, owner: string, type: string) => (owner === namespace ? `${id}.${type}` : name),
  );
}
