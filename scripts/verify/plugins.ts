// Holds what prebuild is worked out to give against what it really gives, for app configs with the common plugins.
import { copyFileSync, existsSync, mkdirSync, symlinkSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { Command } from 'commander';
import { DEFAULT_SDK, sdkVersions } from '@/lib/catalog/sdk-versions';
import recorded from '@/lib/native/settings/data/plugins.json';
import { dictionaryOf, listOf, type Dictionary, type Value } from '@/lib/native/settings/setting';
import { prepareSandbox } from '@/lib/sandbox/engine';
import { removeScratch, scratchFolder, writeFiles } from '@/tests/support/scratch';
import { EXPO, run, runNode22 } from './init/run';
import { disagreementsIn } from './prebuild/disagreements';
import { CASE_FILES, PLUGIN_CASES, UNRECORDED } from './prebuild/plugin-cases';

const command = new Command('npm run verify:plugins --')
  .option('--sdk <number>', 'the Expo SDK. An older one is tried with its own plugins only', String(DEFAULT_SDK))
  .option('--dir <folder>', 'where to keep the install (default: a temporary folder)')
  .parse();
const { dir, sdk } = command.opts<{ dir?: string; sdk: string }>();

const CORE = ['expo', 'react', 'react-native'];
const RECORDED_WITH: Record<string, string> = {
  ...Object.fromEntries(Object.entries(recorded).map(([name, { version }]) => [name, version])),
  ...UNRECORDED,
};

function versionOf(name: string): string | undefined {
  const ofSdk = sdkVersions(Number(sdk))?.get(name);
  if (Number(sdk) === DEFAULT_SDK) return RECORDED_WITH[name] ?? ofSdk;
  return CORE.includes(name) || name.startsWith('expo-') ? ofSdk : undefined;
}

const nameOf = (entry: Value): string => String(listOf(entry)[0]);

function dependenciesOf(...configs: Dictionary[]): Record<string, string | undefined> {
  const plugins = configs.flatMap(({ plugins }) => listOf(plugins)).map(nameOf);
  return Object.fromEntries([...CORE, ...plugins].map((name) => [name, versionOf(name)]));
}

/** Prebuild applies some plugins wherever it can find them, so each app sees only its own dependencies. */
function makeApp(install: string, config: Dictionary): string {
  const dependencies = dependenciesOf(config);
  const ios = { bundleIdentifier: 'example.pantry', ...dictionaryOf(config.ios) };
  const android = { package: 'example.pantry', ...dictionaryOf(config.android) };
  // Some modules had no plugin on older SDKs.
  const hasPlugin = (entry: Value): boolean =>
    existsSync(join(install, 'node_modules', nameOf(entry), 'app.plugin.js'));
  const plugins = listOf(config.plugins).filter(hasPlugin);
  const app = scratchFolder({
    ...CASE_FILES,
    'index.js': '',
    'package.json': { name: 'pantry', dependencies },
    'app.json': { expo: { name: 'Pantry', slug: 'pantry', ...config, ios, android, plugins } },
  });
  copyFileSync('docs/overview.png', join(app, 'image.png'));
  for (const name of Object.keys(dependencies)) {
    const link = join(app, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(join(install, 'node_modules', name), link, 'junction');
  }
  return app;
}

try {
  const cases = Object.entries(PLUGIN_CASES).filter(([, config]) =>
    Object.values(dependenciesOf(config)).every(Boolean),
  );
  const install = dir ? resolve(dir) : scratchFolder();
  if (!existsSync(join(install, 'node_modules'))) {
    writeFiles(install, { 'package.json': { dependencies: dependenciesOf(...cases.map(([, config]) => config)) } });
    run(install, 'npm', ['install', '--ignore-scripts', '--legacy-peer-deps', '--no-audit', '--no-fund']);
  }
  await prepareSandbox();
  for (const [name, config] of cases) {
    const app = makeApp(install, config);
    runNode22(app, join(install, EXPO), 'prebuild', '--no-install');
    const { settings, unknown, faults } = await disagreementsIn(app);
    console.log(`${faults.length > 0 ? 'FAILED' : 'ok'}  ${name}: ${settings} settings, ${unknown} unknown`);
    for (const fault of faults) console.error(`  ${fault}`);
    if (faults.length > 0) process.exitCode = 1;
  }
} finally {
  removeScratch();
}
