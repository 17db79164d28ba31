import { descendantsOf, type XmlElement } from '../formats/xml';
import { childList, toNode, type XmlNode } from '../prebuild/xml-nodes';
import { dictionaryOf, type Kind, type Setting } from '../setting';
import type { Carried } from './changes';
import { launcherLines } from './launcher-mod';
import type { PluginSource } from './plugin-source';

type Copy = (from: Carried, file: string, path: string) => void;

export function androidMods(source: PluginSource, carried: Carried[], copy: Copy): void {
  const settings = carried.map(({ setting }) => setting);
  const name = settings.find(({ kind, key }) => kind === 'application-attribute' && key === 'android:label');
  const others = settings.filter((setting) => setting !== name);
  // The generated app has an app_name of its own.
  const resources = [
    ...new Map(
      others.flatMap((setting) => (setting.namedBy ?? setting).resources ?? []).map((each) => [each.key, each]),
    ).values(),
  ].filter(({ key }) => key !== '@string/app_name');
  manifestMod(source, others);
  valueMods(source, others, resources, name && String(name.value));
  gradleMod(source, others);

  const [first] = carried;
  const files = [...others.filter(({ kind }) => kind === 'bundled-file'), ...resources].flatMap(
    (setting) => setting.files ?? [],
  );
  if (!first || files.length === 0) return;
  for (const file of files) copy(first, file, file.replace(/^.*?\bapp\/src\/main\//, ''));
  const lines = [
    "const main = path.join(mod.modRequest.platformProjectRoot, 'app/src/main');",
    `fs.cpSync(${source.folder}, main, { recursive: true });`,
  ];
  source.addMod('withDangerousMod', lines, 'android');
}

function childrenOf(elements: XmlElement[]): XmlNode {
  const node: XmlNode = {};
  for (const element of elements) childList(node, element.name).push(toNode(element));
  return node;
}

function manifestMod(source: PluginSource, settings: Setting[]): void {
  const elementsOf = (test: (setting: Setting) => boolean): XmlElement[] =>
    settings.filter(test).flatMap(({ elements }) => elements ?? []);
  const ofKinds = (...kinds: Kind[]): XmlElement[] =>
    elementsOf(({ kind, qualifier }) => kinds.includes(kind) && qualifier !== 'activity' && qualifier !== 'launcher');
  const merges = (node: string, name: string, elements: XmlElement[]): string[] =>
    elements.length > 0 ? [`merge(${node}, ${source.constant(name, childrenOf(elements))});`] : [];
  const assigns = (node: string, name: string, elements: XmlElement[]): string[] => {
    const attributes = Object.fromEntries(elements.flatMap((element) => Object.entries(element.attributes)));
    return elements.length > 0 ? [`Object.assign(${node}.$, ${source.constant(name, attributes)});`] : [];
  };
  const ofRoot = ofKinds('permission', 'permission-definition', 'feature', 'manifest');
  const unasked = settings.filter(({ kind }) => kind === 'added-permission').map(({ key }) => key);
  const removal = (): string[] => [
    '// Unlike android.blockedPermissions, this lets a library that needs one of them still declare it.',
    `const isWanted = ({ $ }) => !${source.constant('NEVER_ASKED_FOR', unasked)}.includes($['android:name']) || $['tools:node'] === 'remove';`,
    "manifest['uses-permission'] = manifest['uses-permission'].filter(isWanted);",
  ];
  const lines = [
    ...(unasked.length > 0 ? removal() : []),
    ...assigns(
      'manifest',
      'MANIFEST_ATTRIBUTES',
      ofRoot.filter(({ name }) => name === 'manifest'),
    ),
    ...merges(
      'manifest',
      'MANIFEST_ELEMENTS',
      ofRoot.filter(({ name }) => name !== 'manifest'),
    ),
    ...merges('manifest.queries[0]', 'QUERIES', ofKinds('queries')),
    ...assigns('application', 'APPLICATION_ATTRIBUTES', ofKinds('application-attribute', 'icon')),
    ...merges('application', 'APPLICATION_ELEMENTS', ofKinds('meta-data', 'component')),
    ...assigns('activity', 'ACTIVITY_ATTRIBUTES', ofKinds('activity-attribute')),
    ...merges(
      'activity',
      'ACTIVITY_ELEMENTS',
      elementsOf(({ kind, qualifier }) => kind === 'intent-filter' || qualifier === 'activity'),
    ),
    ...launcherLines(source, settings),
  ];
  const all = elementsOf(({ kind }) => kind !== 'resource' && kind !== 'theme').flatMap(descendantsOf);
  const usesTools = all.some(({ attributes }) => Object.keys(attributes).some((key) => key.startsWith('tools:')));
  const declarations = {
    manifest: 'const { manifest } = mod.modResults;',
    application: 'const application = AndroidConfig.Manifest.getMainApplicationOrThrow(mod.modResults);',
    activity: 'const activity = AndroidConfig.Manifest.getMainActivityOrThrow(mod.modResults);',
  };
  const declared = Object.entries(declarations).flatMap(([name, line]) =>
    new RegExp(`\\b${name}\\b`).test(lines.join()) ? line : [],
  );
  source.addMod('withAndroidManifest', [
    ...declared,
    ...(usesTools ? ['AndroidConfig.Manifest.ensureToolsAvailable(mod.modResults);'] : []),
    ...lines,
  ]);
}

function valueMods(source: PluginSource, settings: Setting[], resources: Setting[], appName: string | undefined): void {
  // Expo escapes strings itself, so a plain value is given as the text that it stands for.
  const elements = resources.flatMap(({ elements = [], value }) =>
    elements.map((element) =>
      element.children.length > 0 ? element : { ...element, text: String(dictionaryOf(value).value) },
    ),
  );
  if (appName !== undefined)
    elements.push({ name: 'string', attributes: { name: 'app_name' }, children: [], text: appName, line: 1 });
  const merges = (name: string, wanted: XmlElement[]): string[] =>
    wanted.length > 0 ? [`merge(mod.modResults.resources, ${source.constant(name, childrenOf(wanted))});`] : [];
  const named = (wanted: string): XmlElement[] => elements.filter(({ name }) => name === wanted);
  const items = settings.filter(({ kind }) => kind === 'theme').flatMap((setting) => setting.elements ?? []);
  const theme = (): string[] => [
    "const theme = mod.modResults.resources.style.find(({ $ }) => $.name === 'AppTheme');",
    `merge(theme, ${source.constant('THEME', childrenOf(items))});`,
  ];
  source.addMod(
    'withStringsXml',
    merges(
      'VALUES',
      elements.filter(({ name }) => name !== 'color' && name !== 'style'),
    ),
  );
  source.addMod('withAndroidColors', merges('COLORS', named('color')));
  source.addMod('withAndroidStyles', [...merges('STYLES', named('style')), ...(items.length > 0 ? theme() : [])]);
}

function gradleMod(source: PluginSource, settings: Setting[]): void {
  const dependencies = settings.filter(({ kind }) => kind === 'gradle-dependency').map(({ written }) => written);
  if (dependencies.length === 0) return;
  source.addMod('withAppBuildGradle', [
    `const missing = ${source.constant('DEPENDENCIES', dependencies)}.filter((line) => !mod.modResults.contents.includes(line));`,
    "const lines = missing.map((line) => `\\n    ${line}`).join('');",
    'mod.modResults.contents = mod.modResults.contents.replace(/^dependencies \\{/m, (opening) => opening + lines);',
  ]);
}
