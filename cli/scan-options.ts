import type { Command } from 'commander';

export interface ScanFlags {
  ref?: string;
  baseline?: string;
  cache: boolean;
  json?: boolean;
}

/** What scan and history have in common. */
export function withScanOptions(command: Command, refMeans: string): Command {
  return command
    .argument('[dir]', 'a checkout, a bare repository or a plain folder', '.')
    .option('--ref <ref>', refMeans)
    .option('--baseline <ref>', 'the commit that the migration starts from (default: the one before expo was added)')
    .option('--no-cache', 'read and write no cache on disk')
    .option('--json', 'print JSON');
}
