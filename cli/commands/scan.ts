import type { Command } from 'commander';
import { scanRepository } from '@/lib/scan/scan';
import { scanText } from '../output/scan-text';
import { printJson, withProgress } from '../output/terminal';
import { GENERATED_MEANS, withScanOptions, type ScanFlags } from '../scan-options';

export function register(program: Command): void {
  withScanOptions(program.command('scan'), 'read this commit from git objects, not the files on disk')
    .description("Work out each native package's migration status")
    .option('--generated <dir>', GENERATED_MEANS)
    .option('--upload', 'send the scan to the dashboard named by SHIMBOARD_URL, SHIMBOARD_PROJECT and SHIMBOARD_TOKEN')
    .addHelpText('after', '\nExample:\n  shimboard scan path/to/app --ref main --json')
    .action(run);
}

async function run(
  dir: string,
  { json, upload, ...flags }: ScanFlags & { upload?: boolean; generated?: string },
): Promise<void> {
  const send = upload ? (await import('../scan-upload')).scanUploader() : null;
  const scan = await withProgress((onProgress) => scanRepository({ dir, ...flags, onProgress }));
  if (json) printJson(scan);
  else process.stdout.write(scanText(scan));
  await send?.(scan, flags.ref === undefined);
}
