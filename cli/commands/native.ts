import { existsSync, realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Command } from 'commander';
import { InputError } from '@/lib/input/input-error';
import { counted } from '@/lib/input/wording';
import type { Carrying } from '@/lib/carry/carrying';
import { nativeOverview } from '@/lib/carry/native-overview';
import { writeConfig, writeNewFiles } from '@/lib/shim/write';
import { diffText, leftText, settingsText } from '../output/settings-text';
import { plain, printJson } from '../output/terminal';
import { GENERATED_MEANS, withScanOptions, type ScanFlags } from '../scan-options';

interface Flags extends ScanFlags {
  generated?: string;
  write?: boolean;
}

const HELP = `
Examples:
  shimboard native
  shimboard native --write
  shimboard native --generated expo-bridge`;

export function register(program: Command): void {
  withScanOptions(program.command('native'), 'read this commit from git objects, not the files on disk')
    .description('List what `expo prebuild` would lose of ios/ and android/, and the config that keeps it')
    .option('--generated <dir>', GENERATED_MEANS)
    .option('--write', 'carry the open settings into the Expo app')
    .addHelpText('after', HELP)
    .action(run);
}

async function run(dir: string, { json, write, ...flags }: Flags): Promise<void> {
  const { nativeSettings, carrying, onDisk } = await nativeOverview({ dir, ...flags });
  if (!write) {
    if (json) return printJson({ nativeSettings });
    const rest = carrying instanceof InputError ? `${plain(carrying.message)}\n` : diffText(carrying);
    return void process.stdout.write(`${settingsText(nativeSettings)}\n${rest}`);
  }
  if (!onDisk) throw new InputError('--write changes the files on disk, so it takes no --ref and no bare repository.');
  if (carrying instanceof InputError) throw carrying;
  writeChanges(dir, carrying);
  if (json)
    printJson({ nativeSettings: (await nativeOverview({ dir, ...flags, generated: undefined })).nativeSettings });
  else process.stdout.write(leftText(carrying));
}

function writeChanges(dir: string, { changes, carried, dependencies, app, editable }: Carrying): void {
  for (const { path } of changes) refuseLinks(dir, app, path);
  if (!editable)
    throw new InputError(
      'The app config or package.json is not UTF-8. Save it as that, or make the changes that `shimboard native` prints.',
    );
  const created = changes.filter(({ before }) => before === null).map(({ path, after }) => ({ path, code: after }));
  writeNewFiles(dir, created, 'Move it away, and run this again.');
  for (const { path, before, after } of changes) {
    if (before !== null) writeConfig(dir, { file: path, code: '', edited: String(after), placement: 'edit' });
    console.error(`${before === null ? 'Created' : 'Changed'} ${plain(path)}`);
  }
  console.error(changes.length === 0 ? 'Nothing to write.' : `Carried ${counted(carried.length, 'setting')}.`);
  if (dependencies.length > 0) console.error(`Added ${dependencies.join(' and ')}: install the dependencies again.`);
}

/** A link could lead a write out of the Expo app, or into the legacy app's native folders. */
function refuseLinks(dir: string, app: string, path: string): void {
  const root = realpathSync(join(dir, app));
  let existing = join(root, app === '.' ? path : path.slice(app.length));
  while (!existsSync(existing)) existing = dirname(existing);
  if (realpathSync(existing) !== existing)
    throw new InputError(`${path} lies behind a symbolic link, so nothing was written.`);
}
