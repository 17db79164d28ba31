// What an iOS project holds, in the one form that old projects and prebuild's are both compared in.
import { parseLooseJson } from '@/lib/input/loose-json';
import { childOf, joinPath, nameOf } from '@/lib/repo/paths';
import type { Site } from '@/lib/status/finding';
import { readPlist, type Plist } from '../formats/plist';
import { isPlaceholderIcon } from '../placeholder-icons';
import type { ProjectReader } from '../project-files';
import { dictionaryOf, type Dictionary, type Located } from '../setting';
import { buildSettingsOf, expandFully, type BuildSettings } from './build-settings';
import { XcodeProject, type XcodeObject } from './xcode-project';

export interface IosProject {
  buildSettings: BuildSettings;
  infoPlist: Plist | null;
  entitlements: Plist | null;
  privacyManifest: Plist | null;
  /** Besides the app and its tests. */
  targets: Located<{ name: string; type: string }>[];
  /** Besides Debug and Release. */
  configurations: Located<string>[];
  /** Those that build a configuration of the team's own, or run a script. */
  schemes: Located<string>[];
  scriptPhases: Located<{ name: string; script: string }>[];
  frameworks: Located<string>[];
  /** Those of `frameworks` that come with iOS. */
  systemFrameworks: string[];
  /** What the app target copies into its bundle. */
  resources: string[];
  sources: string[];
  podfile: string | null;
  /** What prebuild's Podfile reads its options from. */
  podfileProperties: Dictionary;
  /** The images of the app icon. */
  icon: Located<string[]> | null;
  launchScreen: Site | null;
  /** Each language's translations of Info.plist. */
  translations: Plist[];
}

export function readIosProject(reader: ProjectReader, folder: string): IosProject {
  const { files } = reader;
  const candidates = files.list(folder).filter((name) => name.endsWith('.xcodeproj'));
  const projects = candidates.flatMap((name) => {
    const file = childOf(folder, `${name}/project.pbxproj`);
    return reader.parse(file, (text) => new XcodeProject(file, text)) ?? [];
  });
  const project = projects.find(appTargetOf);
  const target = project && appTargetOf(project);
  const buildSettings: BuildSettings = project && target ? buildSettingsOf(reader, project, target) : new Map();

  // With no project to say which files are the app's, the folder that has an AppDelegate does.
  const appFolder = (): string | undefined => {
    const folders = files
      .list(folder)
      .filter((name) => !/^Pods$|Tests$|\./.test(name))
      .map((name) => childOf(folder, name));
    const holding = (pattern: RegExp): string | undefined =>
      folders.find((each) => files.list(each).some((name) => pattern.test(name)));
    return holding(/^AppDelegate\./) ?? holding(/^Info\.plist$/);
  };
  const listsFiles =
    project !== undefined && target !== undefined && project.filesOf(target, 'PBXSourcesBuildPhase').length > 0;
  const looseFolder = listsFiles ? undefined : appFolder();
  const looseFiles = looseFolder === undefined ? [] : reader.under(looseFolder);
  const filesOf = (isa: string): string[] =>
    project && target ? project.filesOf(target, isa).flatMap((file) => project.pathOf(file) ?? []) : [];
  const looseResources = looseFiles.filter((file) => !/\.(?:h|mm?|swift|entitlements)$|\/Info\.plist$/.test(file));
  const resources = [
    ...new Set([
      ...filesOf('PBXResourcesBuildPhase'),
      ...looseResources.map((file) => file.replace(/(\.xcassets)\/.*/, '$1')),
    ]),
  ];

  const plistAt = (setting: string, fallback: RegExp): Plist | null => {
    const named = buildSettings.get(setting);
    const path = named?.value && expandFully(named.value, buildSettings);
    const file =
      typeof path === 'string' && path
        ? reader.find(joinPath(folder, path))
        : target
          ? null
          : looseFiles.find((each) => fallback.test(each));
    if (named?.value && !file)
      reader.note({
        file: named.file,
        line: named.line,
        because: `the file that ${setting} names is not in the repository`,
      });
    return file ? readPlist(reader, file) : null;
  };
  const infoPlist = plistAt('INFOPLIST_FILE', /\/Info\.plist$/);
  const privacyFile = resources.find((file) => file.endsWith('.xcprivacy'));
  const launchName = `${String(infoPlist?.entries.UILaunchStoryboardName).replace(/\.\w+$/, '')}.`;
  const launchFile = resources.find(
    (file) => nameOf(file).startsWith(launchName) && /\.(?:storyboard|xib)$/.test(file),
  );
  const podfile = childOf(folder, 'Podfile');
  const properties = reader.parse(`${podfile}.properties.json`, (text) => parseLooseJson(text).value);
  return {
    buildSettings,
    infoPlist,
    entitlements: plistAt('CODE_SIGN_ENTITLEMENTS', /\.entitlements$/),
    privacyManifest: privacyFile === undefined ? null : readPlist(reader, privacyFile),
    ...(project && target ? structureOf(reader, project, target) : NO_STRUCTURE),
    resources,
    sources: [
      ...new Set([...filesOf('PBXSourcesBuildPhase'), ...looseFiles.filter((file) => /\.(?:mm?|swift)$/.test(file))]),
    ],
    podfile: files.kind(podfile) === 'file' ? podfile : null,
    podfileProperties: dictionaryOf(properties),
    icon: iconOf(reader, resources, buildSettings.get('ASSETCATALOG_COMPILER_APPICON_NAME')?.value ?? 'AppIcon'),
    launchScreen:
      launchFile !== undefined && isOwnLaunchScreen(reader, launchFile, resources)
        ? { file: launchFile, line: 1 }
        : null,
    translations: resources
      .filter((file) => file.endsWith('.lproj/InfoPlist.strings'))
      .flatMap((file) => readPlist(reader, file) ?? []),
  };
}

type Structure = Pick<
  IosProject,
  'targets' | 'configurations' | 'schemes' | 'scriptPhases' | 'frameworks' | 'systemFrameworks'
>;

export const NO_STRUCTURE: Structure = {
  targets: [],
  configurations: [],
  schemes: [],
  scriptPhases: [],
  frameworks: [],
  systemFrameworks: [],
};

function appTargetOf(project: XcodeProject): XcodeObject | undefined {
  const listed = project.follow(project.all('PBXProject')[0]?.targets);
  const apps = [...listed, ...project.all('PBXNativeTarget')].filter(
    (target) => target.productType === 'com.apple.product-type.application',
  );
  return apps.find((target) => !isOtherPlatform(project, target));
}

function isOtherPlatform(project: XcodeProject, target: XcodeObject): boolean {
  return project
    .configurationsOf(target)
    .some(({ buildSettings }) => /watchos|appletvos|macosx/.test(String(dictionaryOf(buildSettings).SDKROOT)));
}

function structureOf(reader: ProjectReader, project: XcodeProject, app: XcodeObject): Structure {
  const at = <T>(object: XcodeObject, value: T): Located<T> => ({
    value,
    file: project.file,
    line: project.lineOf(object),
  });
  const allTargets = project.all('PBXNativeTarget');
  // React Native's template had a tvOS target until 0.63.
  const targets = allTargets.filter(
    (target) =>
      target !== app &&
      !/\.bundle\.(?:unit-test|ui-testing)/.test(String(target.productType)) &&
      !/-tvOS$/.test(String(target.name)),
  );
  const schemeFolder = project.file.replace(/project\.pbxproj$/, 'xcshareddata/xcschemes');
  const schemes = reader.files.list(schemeFolder).flatMap((file): Located<string>[] => {
    const name = file.replace(/\.xcscheme$/, '');
    const text = name === file ? '' : (reader.files.text(childOf(schemeFolder, file)) ?? '');
    const isTargetsOwn = allTargets.some((target) => target.name === name);
    const isDefault =
      !/<(?:Pre|Post)Actions>/.test(text) &&
      (isTargetsOwn || !/buildConfiguration = "(?!(?:Debug|Release)")/.test(text));
    return isDefault ? [] : [{ value: name, file: childOf(schemeFolder, file), line: 1 }];
  });
  const phases = project.follow(app.buildPhases).filter(({ isa }) => isa === 'PBXShellScriptBuildPhase');
  const linked = project.filesOf(app, 'PBXFrameworksBuildPhase');
  const libraries = linked.map((file) => at(file, nameOf(String(file.path ?? file.name))));
  const packages = project
    .follow(app.packageProductDependencies)
    .map((product) => at(product, String(product.productName)));
  return {
    targets: targets.map((target) => {
      const type = String(target.productType).replace('com.apple.product-type.', '');
      return at(target, {
        name: String(target.name),
        type: isOtherPlatform(project, target) ? `watch-or-tv.${type}` : type,
      });
    }),
    configurations: project
      .configurationsOf(app)
      .filter(({ name }) => name !== 'Debug' && name !== 'Release')
      .map((each) => at(each, String(each.name))),
    schemes,
    scriptPhases: phases.map((phase) =>
      at(phase, { name: String(phase.name ?? 'Run Script'), script: [phase.shellScript ?? []].flat().join('\n') }),
    ),
    frameworks: [...libraries, ...packages],
    systemFrameworks: linked
      .filter(({ sourceTree }) => sourceTree === 'SDKROOT')
      .map(({ path }) => nameOf(String(path))),
  };
}

function iconOf(reader: ProjectReader, resources: string[], name: string): IosProject['icon'] {
  const sets = resources
    .filter((path) => path.endsWith('.xcassets'))
    .map((catalog) => childOf(catalog, `${name}.appiconset`));
  for (const set of sets) {
    const images = reader.files.list(set).filter((file) => /\.(?:png|jpe?g)$/i.test(file));
    const value = images.map((image) => childOf(set, image));
    if (!isPlaceholderIcon(reader.files, value)) return { value, file: childOf(set, 'Contents.json'), line: 1 };
  }
  const composed = resources.find((path) => nameOf(path) === `${name}.icon`);
  return composed === undefined
    ? null
    : { value: reader.under(composed), file: childOf(composed, 'icon.json'), line: 1 };
}

/** React Native's template shows its own name, and a bare prebuild names an image that it does not have. */
function isOwnLaunchScreen({ files }: ProjectReader, file: string, resources: string[]): boolean {
  const text = files.text(file);
  if (text === null || text.includes('Powered by React Native')) return false;
  if (!text.includes('EXPO-VIEWCONTROLLER')) return true;
  const catalogs = resources.filter((path) => path.endsWith('.xcassets'));
  return catalogs.some((catalog) => files.list(catalog).some((name) => /^SplashScreen\w*\.imageset$/.test(name)));
}
