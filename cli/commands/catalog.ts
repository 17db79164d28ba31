import { InvalidArgumentError, type Command } from 'commander';
import { createCatalog, type CatalogFacts } from '@/lib/catalog/catalog';
import { loadDirectory } from '@/lib/catalog/directory';
import { isPlatformPackage } from '@/lib/catalog/platform';
import { readyShimFor } from '@/lib/catalog/ready-shims';
import { InputError } from '@/lib/input/input-error';

const DATA_OPTION = ['--data <dir>', 'the data folder (default: SHIMBOARD_DATA, or your user data folder)'] as const;

export function register(program: Command): void {
  const catalog = program
    .command('catalog')
    .description('look up or refresh what is known about native packages')
    .addHelpText('after', '\nExample:\n  shimboard catalog show react-native-fast-image');
  catalog
    .command('show')
    .description("print a package's entry, before any project's overrides")
    .argument('<package>')
    .option('--sdk <number>', 'the Expo SDK to answer for (default: the newest)', parseSdk)
    .option('--json', 'print JSON')
    .option(...DATA_OPTION)
    .addHelpText('after', '\nExample:\n  shimboard catalog show react-native-sound --sdk 51')
    .action(show);
  catalog
    .command('update')
    .description('load React Native Directory data, which adds to the built-in entries')
    .argument('[source...]', "URLs or files (default: the Directory's own two files on GitHub)")
    .option(...DATA_OPTION)
    .addHelpText('after', '\nExample:\n  shimboard catalog update react-native-libraries.json')
    .action(update);
}

function parseSdk(text: string): number {
  if (!/^\d{1,3}$/.test(text)) throw new InvalidArgumentError('Give a number such as 54.');
  return Number(text);
}

function show(name: string, options: { sdk?: number; json?: boolean; data?: string }): void {
  if (isPlatformPackage(name)) throw new InputError(`${name} is part of React Native or Expo, and is never tracked.`);
  const facts = createCatalog({ directory: loadDirectory(options.data) }).lookup(name, options.sdk ?? null);
  if (!facts) throw new InputError(`The catalogue has no entry for ${name}. Add one in shimboard.config.json.`);
  console.log(options.json ? JSON.stringify({ name, ...facts }, null, 2) : describe(name, facts));
}

function describe(name: string, facts: CatalogFacts): string {
  const answer = (fact: boolean | null): string => (fact === null ? 'unknown' : fact ? 'yes' : 'no');
  const rows = {
    Native: answer(facts.native),
    Verdict: facts.verdict,
    'Must go because': facts.mustGo ? `${facts.mustGo.reason} (${facts.mustGo.source})` : '',
    [facts.verdict === 'keep' ? 'Optional swap' : 'Replacements']: facts.replacements.join(', '),
    'In other SDKs': facts.allReplacements.filter((each) => !facts.replacements.includes(each)).join(', '),
    'If swapped': facts.userData?.loses ?? '',
    'To carry it over': facts.userData?.carryOver ?? '',
    'Ready-made shim': readyShimFor(name) ? `shimboard shim ${name}` : '',
    'Config plugin': facts.pluginPackage ?? answer(facts.configPlugin),
    'New Architecture': answer(facts.newArchitecture),
    Note: facts.note,
    Source: facts.source,
  };
  const filled = Object.entries(rows).filter(([, value]) => value);
  return [name, ...filled.map(([label, value]) => `  ${label.padEnd(18)}${value}`)].join('\n');
}

async function update(sources: string[], options: { data?: string }): Promise<void> {
  const { DIRECTORY_URLS, updateDirectory } = await import('@/lib/catalog/update-directory');
  if (process.stderr.isTTY) console.error('Reading React Native Directory data...');
  const { file, loaded } = await updateDirectory(sources.length > 0 ? sources : DIRECTORY_URLS, options.data);
  console.log(`Stored facts on ${loaded.toLocaleString('en')} ${loaded === 1 ? 'package' : 'packages'} in ${file}.`);
}
