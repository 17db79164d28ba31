// The identifiers, plist keys, entitlements and manifest entries of an app, read with Expo's own libraries.
// It shares no code with the scanner, so that it can catch the scanner's faults.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';

/** `key` is the name that a scan would list it under. Each fact is one value, or one item of a list. */
export interface Fact {
  platform: 'ios' | 'android';
  key: string;
  text: string;
}

type Node = { $?: Record<string, string> } & Record<string, unknown>;
type Fields = Record<string, string>;

const children = (node: Node | undefined, name: string): Node[] => [(node?.[name] ?? []) as Node[]].flat();
const read = (file: string): string => (existsSync(file) ? readFileSync(file, 'utf8') : '');

/** @param install A folder from which Expo's libraries can be required. */
export async function factsOf(app: string, install: string): Promise<Fact[]> {
  const load = createRequire(createRequire(join(install, 'package.json')).resolve('expo/config-plugins'));
  const fromPlugins = createRequire(load.resolve('@expo/config-plugins'));
  return [...iosFacts(join(app, 'ios'), fromPlugins), ...(await androidFacts(join(app, 'android'), fromPlugins))];
}

function leaves(value: unknown, path = ''): string[] {
  if (Array.isArray(value)) return value.flatMap((item) => leaves(item, `${path}[]`));
  if (typeof value === 'object' && value !== null)
    return Object.entries(value).flatMap(([key, each]) => leaves(each, `${path}/${key}`));
  return [`${path}=${value}`];
}

function iosFacts(folder: string, load: NodeRequire): Fact[] {
  const name = existsSync(folder)
    ? readdirSync(folder).find((each) => existsSync(join(folder, each, 'project.pbxproj')))
    : undefined;
  if (name === undefined) return [];
  const { objects, rootObject } = load('xcode')
    .project(join(folder, name, 'project.pbxproj'))
    .parseSync().hash.project;
  const project = objects.PBXProject[rootObject];
  const target = project.targets
    .map(({ value }: Fields) => objects.PBXNativeTarget[value ?? ''])
    .find((each?: Fields) => each?.productType === '"com.apple.product-type.application"');
  const releaseOf = (owner: Fields): Fields =>
    objects.XCConfigurationList[owner.buildConfigurationList ?? ''].buildConfigurations
      .map(({ value }: Fields) => objects.XCBuildConfiguration[value ?? ''])
      .find((each: Fields) => each.name === 'Release').buildSettings;
  const settings: Fields = { TARGET_NAME: target.name, SRCROOT: '.', ...releaseOf(project), ...releaseOf(target) };
  const fill = (text: unknown, keep = /^PRODUCT_(?:MODULE_)?NAME$/): string =>
    String(text)
      .replace(/^"|"$/g, '')
      .replace(/\$[({](\w+)(?::\w+)?[)}]/g, (_, variable: string) => {
        const value = settings[variable === 'CFBundleIdentifier' ? 'PRODUCT_BUNDLE_IDENTIFIER' : variable];
        return value === undefined || keep.test(variable) ? `$(${variable})` : fill(value, keep);
      });
  const plistAt = (setting: string): [string, unknown][] =>
    settings[setting]
      ? Object.entries(load('@expo/plist').default.parse(read(join(folder, fill(settings[setting], /^$/)))))
      : [];
  return [...plistAt('INFOPLIST_FILE'), ...plistAt('CODE_SIGN_ENTITLEMENTS')].flatMap(([key, value]) => {
    // The names and roles of URL types are labels, which iOS does not act on.
    const texts = leaves(value).filter((text) => key !== 'CFBundleURLTypes' || text.includes('CFBundleURLSchemes'));
    const keep = key === 'CFBundleDisplayName' || key === 'CFBundleIdentifier' ? /^$/ : undefined;
    return texts.map((text): Fact => ({
      platform: 'ios',
      key: key === 'CFBundleIdentifier' ? 'PRODUCT_BUNDLE_IDENTIFIER' : key,
      text: fill(text, keep),
    }));
  });
}

async function androidFacts(folder: string, load: NodeRequire): Promise<Fact[]> {
  const main = join(folder, 'app/src/main');
  if (!existsSync(main)) return [];
  const parse = (file: string): Promise<Record<string, Node>> =>
    load('xml2js').parseStringPromise(read(file) || '<resources/>');
  const script = (read(join(folder, 'app/build.gradle')) + read(join(folder, 'app/build.gradle.kts'))).replace(
    /("[^"\n]*"|'[^'\n]*')|\/\*[^]*?\*\/|\/\/.*/g,
    '$1',
  );
  const properties = read(join(folder, 'gradle.properties'));
  const inGradle = (name: string): string | undefined => {
    const [, literal, number, variable] =
      new RegExp(`^\\s*${name}[ =]+(?:["']([^"'$]+)["']|(\\d+)\\s*$|([A-Z_]+)\\b)`, 'm').exec(script) ?? [];
    return literal ?? number ?? new RegExp(`^${variable}=(.*)`, 'm').exec(properties)?.[1];
  };
  const strings = children((await parse(join(main, 'res/values/strings.xml'))).resources, 'string');
  const { manifest } = await parse(join(main, 'AndroidManifest.xml'));
  const namespace = inGradle('namespace') ?? manifest?.$?.package ?? '';
  const fill = (value: string): string => {
    const text = strings.find(({ $ }) => `@string/${$?.name}` === value)?._ ?? value;
    return String(text)
      .replace(
        /\$\{(\w+)\}/g,
        (match, name: string) =>
          inGradle(name) ??
          new RegExp(`release \\{[^}]*\\[${name}: "(.*?)"`).exec(script)?.[1] ??
          new RegExp(`^${name}=(.*)`, 'm').exec(properties)?.[1] ??
          match,
      )
      .replace(/^\.(?=\w)/, `${namespace}.`);
  };
  const attributesOf = ({ $ = {} }: Node): [string, string][] =>
    Object.entries($)
      .filter(([key]) => key.startsWith('android:') || key === 'tools:node')
      .sort();
  const partsOf = (node: Node, path = ''): string[] => [
    ...attributesOf(node).map(([key, value]) => `${path} ${key}=${fill(value)}`),
    ...Object.keys(node)
      .filter((name) => name !== '$' && name !== '_')
      .flatMap((name) => children(node, name).flatMap((child) => partsOf(child, `${path}/${name}`))),
  ];
  const facts = (key: string, texts: string[]): Fact[] => texts.map((text) => ({ platform: 'android', key, text }));
  // Every device that Expo supports is past API 23, so that suffix changes nothing.
  const named = (parent: Node | undefined, ...elements: string[]): Fact[] =>
    elements.flatMap((element) =>
      children(parent, element).flatMap((node) =>
        node === activity
          ? []
          : facts(fill(node.$?.['android:name'] ?? element), partsOf(node, element.replace('-sdk-23', ''))),
      ),
    );
  const ofAttributes = (node: Node | undefined, path: string): Fact[] =>
    attributesOf(node ?? {}).flatMap(([key, value]) =>
      facts(
        key,
        fill(value)
          .split('|')
          .map((part) => `${path}=${part}`),
      ),
    );
  const [application] = children(manifest, 'application');
  const activity = children(application, 'activity').find(({ $ }) => /MainActivity$/.test($?.['android:name'] ?? ''));
  const launchers = [...children(application, 'activity'), ...children(application, 'activity-alias')]
    .filter(
      (node) => node.$?.['android:enabled'] !== 'false' && partsOf(node).some((part) => part.endsWith('.LAUNCHER')),
    )
    .map(({ $ }) => fill($?.['android:name'] ?? ''));
  // One that follows the application id is lost and carried with that.
  const isRenamed = launchers.join() !== `${inGradle('applicationId')}.MainActivity`;
  return [
    ...facts(isRenamed ? 'android.intent.category.LAUNCHER' : 'applicationId', [launchers.sort().join()]),
    ...['applicationId', 'versionCode', 'versionName'].flatMap((name) => facts(name, [inGradle(name) ?? []].flat())),
    ...named(
      manifest,
      'uses-permission',
      'uses-permission-sdk-23',
      'permission',
      'uses-feature',
      'queries',
      'supports-screens',
    ),
    ...named(application, 'meta-data', 'uses-library', 'activity', 'activity-alias', 'service', 'receiver', 'provider'),
    ...named(activity, 'meta-data'),
    ...facts(
      'intent-filter',
      children(activity, 'intent-filter').flatMap((filter) => partsOf(filter)),
    ),
    ...ofAttributes(application, 'application'),
    ...ofAttributes(activity, 'activity'),
  ];
}
