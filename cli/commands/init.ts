import { resolve } from 'node:path';
import { InvalidArgumentError, type Command } from 'commander';
import { DEFAULT_SDK, SUPPORTED_SDKS } from '@/lib/catalog/sdk-versions';
import { InputError } from '@/lib/input/input-error';
import { existingFolder } from '@/lib/repo/git';
import { pathInRepository, writeNewFiles } from '@/lib/shim/write';
import { filesText, initText } from '../output/init-text';
import { printJson } from '../output/terminal';

interface InitOptions {
  sdk: number;
  out: string;
  dryRun?: boolean;
  json?: boolean;
}

export function register(program: Command): void {
  program
    .command('init')
    .description('Create an Expo app that loads the legacy app, with ready-made shims. No existing file is changed.')
    .argument('[dir]', 'the repository', '.')
    .option(
      '--sdk <number>',
      `the Expo SDK, from ${SUPPORTED_SDKS[0]} to ${SUPPORTED_SDKS.at(-1)}`,
      sdkNumber,
      DEFAULT_SDK,
    )
    .option('--out <folder>', 'where in the repository to create it', 'expo-bridge')
    .option('--dry-run', 'print every file, and write none')
    .option('--json', 'print the files, the edits and what is left as JSON')
    .addHelpText('after', '\nExample:\n  shimboard init --dry-run')
    .action(run);
}

function sdkNumber(text: string): number {
  if (SUPPORTED_SDKS.map(String).includes(text)) return Number(text);
  throw new InvalidArgumentError(`Choose an SDK from ${SUPPORTED_SDKS[0]} to ${SUPPORTED_SDKS.at(-1)}.`);
}

async function run(dir: string, { sdk, dryRun = false, json, ...options }: InitOptions): Promise<void> {
  const root = existingFolder(dir);
  const out = pathInRepository(root, resolve(root, options.out));
  const plan = await (await import('@/lib/init/plan')).planInit({ dir, out, sdk });
  if (!dryRun) {
    if (!plan.onDisk) throw new InputError('A bare repository has no files to write to. --dry-run prints them.');
    writeNewFiles(root, plan.files, 'Choose another folder with --out.');
  }
  if (json) {
    const files = plan.files.map(({ path, code }) => ({ path, code: typeof code === 'string' ? code : null }));
    return printJson({ ...plan, files });
  }
  if (dryRun) console.log(filesText(plan));
  console.log(initText(plan, dryRun));
}
