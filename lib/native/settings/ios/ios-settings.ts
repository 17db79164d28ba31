// Every setting of an iOS project.
import { lineFinder } from '@/lib/input/lines';
import { parseLooseJson } from '@/lib/input/loose-json';
import { extensionOf, inNodeModules, nameOf, parentOf } from '@/lib/repo/paths';
import { codeSettings } from '../code-edits';
import { readPlist } from '../formats/plist';
import type { ProjectReader } from '../project-files';
import { fontSettings, packagesInText } from '../serves';
import { dictionaryOf, listOf, type Dictionary, type Located, type Setting } from '../setting';
import { alternateIconSettings } from './alternate-icons';
import type { IosProject } from './ios-project';
import { plistSettings } from './plist-settings';

/** Phases that CocoaPods, React Native or Expo add by themselves. */
const MANAGED_PHASE = /^\[(?:CP|CP-User|Expo)[\] ]|^(?:Start Packager|Bundle React Native code and images)$/i;
const MANAGED_LIBRARY = /^(?:libPods|Pods[_-]|JavaScriptCore\.)/;
const MANAGED_POD =
  /^(?:React|RCT|FB(?:Lazy|React)|Yoga$|yoga$|glog$|Folly$|DoubleConversion$|Flipper|hermes-engine|boost|Permission-)/;
/** Resources that have a setting of their own, or that the build makes. */
const COVERED_RESOURCE =
  /\.(?:xcassets|icon|xcprivacy|storyboard|xib|jsbundle|ttf|otf|xcconfig|entitlements)$|\/(?:InfoPlist\.strings|Expo\.plist|Info\.plist|GoogleService-Info\.plist)$/i;
/** Up to the `end` at its own depth. It only looks ahead, so that a target inside another is found too. */
const TARGET_BLOCK = /^(?=(([ \t]*)target[ (]+['"]([^'"]+)['"][^]*?^\2end\b))/gm;
const POD = /^[ \t]*pod[ (]+['"]([^'"]+)['"]((?:.*,[ \t]*\n)*.*)/gm;

export function iosSettings(reader: ProjectReader, project: IosProject): Setting[] {
  const named = (
    kind: Setting['kind'],
    { value: key, file, line }: Located<string>,
    more: Partial<Setting> = {},
  ): Setting => ({ platform: 'ios', kind, key, file, line, value: true, ...more });
  const { icon, launchScreen } = project;
  return [
    ...plistSettings(project),
    ...fontSettings(listedFonts(project)).flatMap((setting) => apartFromInstalled(reader, setting)),
    ...(icon ? [named('icon', { ...icon, value: 'AppIcon' }, { files: icon.value })] : []),
    ...alternateIconSettings(reader, project),
    ...(launchScreen ? [named('launch-screen', { ...launchScreen, value: 'UILaunchStoryboardName' })] : []),
    ...translationSettings(project),
    ...resourceSettings(reader, project),
    ...project.targets.map(({ value, ...site }) =>
      named('target', { ...site, value: value.name }, { written: value.type }),
    ),
    ...project.configurations.map((each) =>
      named('variant', each, { qualifier: 'configuration', label: `${each.value} build configuration` }),
    ),
    ...project.schemes.map((each) => named('variant', each, { qualifier: 'scheme', label: `${each.value} scheme` })),
    ...project.scriptPhases
      .filter(({ value }) => !MANAGED_PHASE.test(value.name) && !/react-native-xcode\.sh/.test(value.script))
      .map(({ value, ...site }) =>
        named('script-phase', { ...site, value: value.name }, { serves: packagesInText(value.script) }),
      ),
    ...project.frameworks
      .filter(({ value }) => !MANAGED_LIBRARY.test(value))
      .map((each) =>
        named('framework', each, { written: project.systemFrameworks.includes(each.value) ? 'system' : undefined }),
      ),
    ...podSettings(reader, project),
    ...codeSettings(reader, 'ios', project.sources),
  ];
}

function listedFonts({ infoPlist, resources }: IosProject): Setting[] {
  if (!infoPlist) return [];
  const names = listOf(infoPlist.entries.UIAppFonts).map((font) => nameOf(String(font)));
  if (names.length === 0) return [];
  const files = resources.filter((file) => names.includes(nameOf(file)));
  const line = infoPlist.lines.UIAppFonts ?? 1;
  return [{ platform: 'ios', kind: 'font', key: 'UIAppFonts', file: infoPlist.file, line, value: names, files }];
}

/** The project may take a font from a package or a build step, and then there is no file to copy. */
function apartFromInstalled({ files }: ProjectReader, setting: Setting): Setting[] {
  const absent = setting.qualifier ? [] : (setting.files ?? []).filter((file) => files.kind(file) !== 'file');
  if (absent.length === 0 || !Array.isArray(setting.value)) return [setting];
  const names = absent.map(nameOf);
  const value = setting.value.filter((name) => !names.includes(String(name)));
  const installed = {
    ...setting,
    qualifier: 'installed',
    label: 'UIAppFonts (files not in git)',
    value: names,
    files: [],
  };
  return value.length > 0 ? [{ ...setting, value }, installed] : [installed];
}

function translationSettings({ translations }: IosProject): Setting[] {
  const filled = translations.filter(({ entries }) => Object.keys(entries).length > 0);
  const value = Object.fromEntries(
    filled.map(({ file, entries }) => [nameOf(parentOf(file)).replace('.lproj', ''), entries]),
  );
  return filled[0]
    ? [{ platform: 'ios', kind: 'localisation', key: 'InfoPlist.strings', file: filled[0].file, line: 1, value }]
    : [];
}

function resourceSettings(reader: ProjectReader, { resources }: IosProject): Setting[] {
  const settings: Setting[] = [];
  const services = resources.find((file) => nameOf(file) === 'GoogleService-Info.plist');
  if (services !== undefined) {
    // Most teams keep this file out of git, and hand it to the build.
    const entries = readPlist(reader, services)?.entries;
    const value: Dictionary = entries ? { app: entries.GOOGLE_APP_ID ?? '' } : {};
    settings.push({
      platform: 'ios',
      kind: 'services-file',
      key: nameOf(services),
      file: services,
      line: 1,
      value,
      files: entries && [services],
    });
  }
  const others = resources.filter(
    (file) => !COVERED_RESOURCE.test(file) && !inNodeModules(file) && reader.files.kind(file) !== null,
  );
  // Twenty sounds, or one file in twenty languages, are one thing to carry.
  for (const type of new Set(others.map(extensionOf))) {
    const files = others.filter((file) => extensionOf(file) === type);
    const value = [...new Set(files.map(nameOf))];
    const key = type ? `*${type}` : 'folders';
    settings.push({
      platform: 'ios',
      kind: 'bundled-file',
      key,
      label: `Bundled ${type ? `${type} files` : 'folders'}`,
      file: files[0] ?? '',
      line: 1,
      value,
      files,
    });
  }
  return settings;
}

function podSettings(reader: ProjectReader, { podfile, podfileProperties, targets }: IosProject): Setting[] {
  if (podfile === null) return [];
  const text = (reader.files.text(podfile) ?? '').replace(/(^|[ \t])#(?!\{).*/gm, '');
  const lineAt = lineFinder(text);
  const pod = (key: string, offset: number, more: Partial<Setting>): Setting => ({
    platform: 'ios',
    kind: 'pod',
    key,
    file: podfile,
    line: lineAt(offset),
    value: true,
    ...more,
  });
  const blocks = [...text.matchAll(TARGET_BLOCK)].filter(
    ([, , , name]) => /Tests$/.test(name ?? '') || targets.some(({ value }) => value.name === name),
  );
  const isInOtherTarget = (offset: number): boolean =>
    blocks.some(({ 1: block = '', index }) => offset > index && offset < index + block.length);
  const declared = [...text.matchAll(POD)].flatMap(({ 1: name = '', 2: options = '', index }) => {
    if (isInOtherTarget(index) || MANAGED_POD.test(name) || /node_modules\/react-native\//.test(options)) return [];
    return [pod(name, index, { written: options.trim().replace(/;$/, ''), serves: packagesInText(options) })];
  });
  const extra = listOf(parseLooseJson(String(podfileProperties['apple.extraPods'] ?? '[]')).value);
  const frameworks = /^[ \t]*use_frameworks!(?!.*(?:\bif\b|to_sym))(.*)/m.exec(text);
  const linkage = frameworks
    ? /:static/.test(frameworks[1] ?? '')
      ? 'static'
      : 'dynamic'
    : podfileProperties['ios.useFrameworks'];
  return [
    ...declared,
    ...extra.map((each) => pod(String(dictionaryOf(each).name), 0, {})),
    ...(linkage ? [pod('use_frameworks!', frameworks?.index ?? 0, { kind: 'build-setting', value: linkage })] : []),
  ];
}
