// Compares the catalogue with the data that it cites.
// Usage: npx tsx scripts/verify/catalog.ts SOURCE...
// A source is a React Native Directory file, or the folder of an unpacked `expo` package.
import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { createCatalog } from '@/lib/catalog/catalog';
import entries from '@/lib/catalog/data/packages.json';
import type { DirectoryFacts } from '@/lib/catalog/directory';
import { parseDirectory } from '@/lib/catalog/directory-formats';
import { isPlatformPackage, reactNativeFor } from '@/lib/catalog/platform';

const catalog = createCatalog();
const names = Object.keys(entries);
const disagreements: string[] = [];
let checks = 0;

function check(holds: boolean | undefined, otherwise: string): void {
  checks++;
  if (!holds) disagreements.push(otherwise);
}

function checkAgainstDirectory(files: string[]): void {
  const listed = new Map<string, DirectoryFacts>();
  for (const [name, facts] of files.flatMap((file) => [...parseDirectory(readFileSync(file), file)])) {
    listed.set(name, { ...listed.get(name), ...facts });
  }
  for (const name of names) {
    const ours = catalog.lookup(name, null)!;
    const theirs = listed.get(name);
    check(ours.source.includes('React Native Directory') === !!theirs, `${name}: its source is out of date`);
    check(ours.newArchitecture === (theirs?.newArchitecture ?? null), `${name}: New Architecture support differs`);
    if (ours.configPlugin && !ours.pluginPackage) check(theirs?.configPlugin, `${name}: no plugin is listed`);
  }
}

function checkAgainstExpo(folder: string): void {
  const read = (file: string): Record<string, string> => JSON.parse(readFileSync(join(folder, file), 'utf8'));
  const sdk = parseInt(read('package.json').version!);
  const bundled = read('bundledNativeModules.json');
  const reactNative = bundled['react-native'];
  if (reactNative)
    check(reactNative.startsWith(`${reactNativeFor(sdk)}.`), `SDK ${sdk} has React Native ${reactNative}`);
  for (const name of Object.keys(bundled).filter((each) => each.startsWith('expo-'))) {
    check(isPlatformPackage(name), `SDK ${sdk}: ${name} is missing from the list of Expo modules`);
  }
  for (const name of names) {
    const { replacements, allReplacements } = catalog.lookup(name, sdk)!;
    for (const each of allReplacements.filter((other) => other.startsWith('expo-') && isPlatformPackage(other))) {
      check(replacements.includes(each) === each in bundled, `SDK ${sdk}: ${each}, for ${name}, has the wrong range`);
    }
  }
}

const sources = process.argv.slice(2);
const folders = sources.filter((source) => statSync(source).isDirectory());
const files = sources.filter((source) => !folders.includes(source));
if (files.length > 0) checkAgainstDirectory(files);
folders.forEach(checkAgainstExpo);

for (const line of disagreements) console.log(line);
console.log(`${names.length} entries, ${checks} checks, ${disagreements.length} disagreements`);
process.exitCode = checks === 0 || disagreements.length > 0 ? 1 : 0;
