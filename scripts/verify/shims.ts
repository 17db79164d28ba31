// Type-checks each ready-made shim against an SDK's real Expo modules, and each of its members against the old package's.
import { cpSync, existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { Command } from 'commander';
import { Project, ts } from 'ts-morph';
import { READY_SHIMS } from '@/lib/catalog/ready-shims';
import { DEFAULT_SDK, sdkVersions } from '@/lib/catalog/sdk-versions';
import { packageRoot } from '@/lib/input/package-root';
import { removeScratch, scratchFolder, writeFiles } from '@/tests/support/scratch';
import { run } from './init/run';
import { compareMembers } from './shims/compare-members';
import { OLD_TYPES } from './shims/old-types';

const options = new Command('npm run verify:shims --')
  .option('--sdk <number>', 'the Expo SDK', Number, DEFAULT_SDK)
  .option('--dir <folder>', 'where to install; a later run reuses it (default: a temporary folder)')
  .parse()
  .opts<{ sdk: number; dir?: string }>();

/** The first release has the package's own name, which types that start with `declare module` need. */
function namesOf(name: string): string[] {
  return OLD_TYPES[name]!.map((_, index) => (index === 0 ? name : `${name}-older-${index}`));
}

function oldDependencies(name: string): [string, string][] {
  return OLD_TYPES[name]!.map((release, index) => {
    const installedAs = release.startsWith('@types/') ? `@types/${name}` : namesOf(name)[index]!;
    return [installedAs, `npm:${release}`];
  });
}

function install(dir: string): void {
  const versions = sdkVersions(options.sdk);
  if (!versions) throw new Error(`SDK ${options.sdk} is not supported.`);
  const modules = ['expo', 'react', 'react-native', ...READY_SHIMS.flatMap((shim) => shim.dependencies)];
  const dependencies = Object.fromEntries([
    ['@types/react', '19'],
    ...modules.map((name) => [name, versions.get(name)]),
    ...Object.keys(OLD_TYPES).flatMap(oldDependencies),
  ]);
  writeFiles(dir, { 'package.json': { private: true, dependencies } });
  run(dir, 'npm', ['install', '--ignore-scripts', '--legacy-peer-deps', '--no-audit', '--no-fund']);
}

function verify(dir: string): string[] {
  cpSync(join(packageRoot(), 'ready-shims'), join(dir, 'shims'), { recursive: true });
  const project = new Project({
    compilerOptions: {
      strict: true,
      skipLibCheck: true,
      esModuleInterop: true,
      jsx: ts.JsxEmit.ReactJSX,
      target: ts.ScriptTarget.ESNext,
      module: ts.ModuleKind.ESNext,
      moduleResolution: ts.ModuleResolutionKind.Bundler,
      types: [],
    },
  });
  const shims = project.addSourceFilesAtPaths(join(dir, 'shims/*.{ts,tsx}'));
  const diagnostics = shims.flatMap((file) => file.getPreEmitDiagnostics());
  const pairs = READY_SHIMS.filter((shim) => shim.package in OLD_TYPES).map((shim) => ({
    file: shim.file,
    olds: namesOf(shim.package),
  }));
  const { compared, faults } = compareMembers(project, dir, pairs);
  console.log(
    `SDK ${options.sdk}: ${shims.length} shims, and ${compared} members compared with the old packages' types`,
  );
  return [...diagnostics.map((each) => project.formatDiagnosticsWithColorAndContext([each])), ...faults];
}

try {
  const dir = options.dir ? resolve(options.dir) : scratchFolder();
  if (!existsSync(join(dir, 'node_modules/.package-lock.json'))) install(dir);
  const faults = verify(dir);
  for (const fault of faults) console.error(fault);
  if (faults.length > 0) process.exitCode = 1;
} finally {
  removeScratch();
}
