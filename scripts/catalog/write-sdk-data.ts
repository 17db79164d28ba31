// Rewrites the catalogue's data on Expo itself from real installs.
// Usage: npx tsx scripts/catalog/write-sdk-data.ts EXPO_FOLDER...
// Each is an unpacked `expo` package. The Expo modules installed beside one are read for their exports.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Project, ts } from 'ts-morph';
import entries from '@/lib/catalog/data/packages.json';
import { isPlatformPackage } from '@/lib/catalog/platform';

const folders = process.argv.slice(2);
const readJson = (...path: string[]) => JSON.parse(readFileSync(join(...path), 'utf8'));
const words = (names: Iterable<string>): string => [...new Set(names)].sort().join(' ');

function write(file: string, rows: [string, unknown][]): void {
  const lines = rows.map(([key, value]) => `  ${JSON.stringify(key)}: ${JSON.stringify(value)}`);
  writeFileSync(`lib/catalog/data/${file}`, `{\n${lines.join(',\n')}\n}\n`);
}

function versionsOf(folder: string): [string, Record<string, string>] {
  const { version, dependencies } = readJson(folder, 'package.json');
  const bundled = readJson(folder, 'bundledNativeModules.json');
  const preset = dependencies['babel-preset-expo'];
  return [String(parseInt(version)), { expo: `~${version}`, 'babel-preset-expo': preset, ...bundled }];
}

/** Types are included, so that an import of one is never taken for a fault. Null when there is no such module. */
function exportsOf(expoFolder: string, specifier: string): string[] | null {
  const project = new Project({
    compilerOptions: { moduleResolution: ts.ModuleResolutionKind.Bundler, module: ts.ModuleKind.ESNext, types: [] },
  });
  const file = project.createSourceFile(join(expoFolder, '../../probe.ts'), `import '${specifier}';`);
  const module = file.getImportDeclarations()[0]!.getModuleSpecifierSourceFile();
  return module ? module.getExportSymbols().map((symbol) => symbol.getName()) : null;
}

function describeModule(name: string): [string, unknown][] {
  const installs = folders.filter((folder) => existsSync(join(dirname(folder), name, 'package.json')));
  if (installs.length === 0) return [];
  const exports = installs.flatMap((folder) => exportsOf(folder, name) ?? []);
  const newest = installs.at(-1)!;
  const current = exportsOf(newest, name) ?? [];
  // What this file exports is still there, and throws.
  const throwing = exportsOf(newest, join(dirname(newest), name, 'src/legacyWarnings')) ?? [];
  const legacy = exportsOf(newest, `${name}/legacy`) ?? [];
  const moved = legacy.filter((each) => throwing.includes(each) || !current.includes(each));
  return [[name, { exports: words([...exports, ...moved]), ...(moved.length > 0 && { moved: words(moved) }) }]];
}

const named = Object.values(entries).flatMap((entry) => ('replacements' in entry ? entry.replacements : []));
const modules = named.filter((each) => typeof each === 'string').filter((name) => /^expo-/.test(name));
write('sdk-versions.json', folders.map(versionsOf));
write('expo-exports.json', [...new Set(modules)].filter(isPlatformPackage).sort().flatMap(describeModule));
