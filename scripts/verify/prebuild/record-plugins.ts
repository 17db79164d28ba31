// Records what each installed config plugin really sets, by running it through Expo's own mod compiler.
// Usage, on Node 22: tsx scripts/verify/prebuild/record-plugins.ts PROJECT_WITH_EXPO_AND_THE_PLUGINS_INSTALLED
// For an older SDK than the default, it keeps those that differ.
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { DEFAULT_SDK } from '@/lib/catalog/sdk-versions';
import type { RecordedPlugin } from '@/lib/native/settings/prebuild/recorded-plugins';
import type { XmlNode } from '@/lib/native/settings/prebuild/xml-nodes';
import { dictionaryOf, listOf, type Dictionary } from '@/lib/native/settings/setting';

interface Outcome {
  mods: string[];
  infoPlist: Dictionary;
  entitlements: Dictionary;
  manifest: XmlNode;
}

/** These refuse to run without options. */
const REQUIRED_OPTIONS: Record<string, Dictionary> = { 'react-native-permissions': { iosPermissions: [] } };

/** These follow from the app config. */
const FROM_CONFIG = /^(?:CFBundleURLTypes|UIUserInterfaceStyle)$|^expo\.modules\.updates\./;

const projectRoot = resolve(process.argv[2] ?? '.');
const load = createRequire(join(projectRoot, 'package.json'));
const { withPlugins, compileModsAsync } = load('expo/config-plugins');

async function run(name: string | null, options?: Dictionary): Promise<Outcome> {
  const base = {
    name: 'app',
    slug: 'app',
    ios: { bundleIdentifier: 'a.b' },
    android: { package: 'a.b' },
    _internal: { projectRoot },
  };
  const entry = options ? [name, { ...REQUIRED_OPTIONS[name ?? ''], ...options }] : name;
  const own = withPlugins(structuredClone(base), name ? [entry] : []);
  const mods = Object.entries(own.mods ?? {}).flatMap(([platform, each]) =>
    Object.keys(each as object).map((mod) => `${platform}.${mod}`),
  );
  const { AndroidConfig, withInfoPlist, withEntitlementsPlist } = load('expo/config-plugins');
  const same = (config: unknown): unknown => config;
  const config = withEntitlementsPlist(withInfoPlist(AndroidConfig.Permissions.withPermissions(own), same), same);
  const { ios, android } = (
    await compileModsAsync(config, { projectRoot, introspect: true, assertMissingModProviders: false })
  )._internal.modResults;
  return JSON.parse(
    JSON.stringify({
      mods,
      infoPlist: ios.infoPlist,
      entitlements: ios.entitlements,
      manifest: android.manifest.manifest,
    }),
  );
}

/** Words in a plugin's code that may be options for a permission's text. */
function candidateOptions(name: string): string[] {
  const folders = ['plugin/build', 'plugin', 'lib/commonjs/expo-plugin', 'lib/expo-plugins'].map((each) =>
    join(projectRoot, 'node_modules', name, each),
  );
  const files = folders.filter(existsSync).flatMap((folder) =>
    readdirSync(folder)
      .filter((file) => file.endsWith('.js'))
      .map((file) => join(folder, file)),
  );
  return [
    ...new Set(
      files.flatMap(
        (file) => readFileSync(file, 'utf8').match(/\b[a-z]\w*(?:Permission|PermissionText|UsageDescription)\b/g) ?? [],
      ),
    ),
  ];
}

const isDescription = (key: string): boolean => key.endsWith('UsageDescription');
const added = <T>(after: T[], before: T[]): T[] =>
  after.filter((each) => !before.some((old) => isDeepStrictEqual(old, each)));
const nodes = (node: XmlNode | undefined, name: string): XmlNode[] => listOf(node?.[name] as XmlNode[]);
const isFixed = ({ $ }: XmlNode): boolean => !FROM_CONFIG.test($?.['android:name'] ?? '');
const configChangesOf = (application: XmlNode | undefined): string[] =>
  nodes(application, 'activity')[0]?.$?.['android:configChanges']?.split('|') ?? [];
const bare = await run(null);

async function record(name: string): Promise<RecordedPlugin> {
  // Empty options switch off the defaults of some plugins, and others do nothing or fail without them.
  const withOptions = await run(name, {});
  const plain = await run(name).catch(() => withOptions);
  const texts = Object.fromEntries(Object.entries(plain.infoPlist).filter(([key]) => isDescription(key)));
  const options: Record<string, string[]> = {};
  for (const option of candidateOptions(name)) {
    const { infoPlist } = await run(name, { [option]: 'given' }).catch(() => bare);
    const keys = Object.keys(infoPlist).filter((key) => infoPlist[key] === 'given');
    if (keys.length > 0) options[option] = keys;
  }
  const [application, bareApplication] = [plain, bare].map(({ manifest }) => nodes(manifest, 'application')[0]);
  const elements = ['meta-data', 'service', 'receiver', 'provider'].map(
    (element) =>
      [element, added(nodes(application, element), nodes(bareApplication, element)).filter(isFixed)] as const,
  );
  const permissions = ['uses-permission', 'uses-permission-sdk-23'].flatMap((element) =>
    added(nodes(plain.manifest, element), nodes(bare.manifest, element)),
  );
  const entry: RecordedPlugin = {
    version: JSON.parse(readFileSync(join(projectRoot, 'node_modules', name, 'package.json'), 'utf8')).version,
    mods: [...new Set([...plain.mods, ...withOptions.mods])].sort(),
    descriptions: texts,
    options,
    infoPlist: Object.fromEntries(
      added(Object.entries(plain.infoPlist), Object.entries(bare.infoPlist)).filter(
        ([key]) => !isDescription(key) && !FROM_CONFIG.test(key),
      ),
    ),
    entitlements: plain.entitlements,
    permissions: permissions.map(({ $ }) => $ ?? {}),
    configChanges: added(configChangesOf(application), configChangesOf(bareApplication)),
    attributes: Object.fromEntries(
      added(Object.entries(application?.$ ?? {}), Object.entries(bareApplication?.$ ?? {})),
    ),
    application: Object.fromEntries(elements.filter(([, found]) => found.length > 0)),
  };
  return Object.fromEntries(
    Object.entries(entry).filter(([, value]) => Object.keys(value).length > 0),
  ) as RecordedPlugin;
}

const recorded: Record<string, RecordedPlugin> = {};
for (const name of Object.keys(dictionaryOf(load('./package.json').dependencies)).sort()) {
  if (!existsSync(join(projectRoot, 'node_modules', name, 'app.plugin.js'))) continue;
  try {
    recorded[name] = await record(name);
  } catch (error) {
    console.error(`${name} was left out: ${String(error).split('\n')[0]}`);
  }
}

const DATA = 'lib/native/settings/data';
const readData = (file: string): Dictionary => JSON.parse(readFileSync(join(DATA, file), 'utf8'));

function writeData(file: string, entries: object): void {
  const lines = Object.entries(entries).map(([name, entry]) => `  ${JSON.stringify(name)}: ${JSON.stringify(entry)}`);
  writeFileSync(join(DATA, file), `{\n${lines.join(',\n')}\n}\n`);
}

const sdk = parseInt(load('expo/package.json').version, 10);
if (sdk === DEFAULT_SDK) writeData('plugins.json', recorded);
else {
  const current = readData('plugins.json');
  const changed = Object.entries(recorded).filter(
    ([name, entry]) => !isDeepStrictEqual({ ...dictionaryOf(current[name]), version: entry.version }, entry),
  );
  const others = Object.entries(readData('older-plugins.json')).filter(([key]) => !key.endsWith(`@${sdk}`));
  const own = changed.map(([name, entry]) => [`${name}@${sdk}`, entry]);
  writeData('older-plugins.json', Object.fromEntries([...others, ...own]));
}
