import type { Command } from 'commander';

export interface ScanFlags {
  ref?: string;
  baseline?: string;
  cache: boolean;
  json?: boolean;
}

/** What scan, history and native have in common. */
export function withScanOptions(command: Command, refMeans: string): Command {
  return command
    .argument('[dir]', 'a checkout, a bare repository or a plain folder', '.')
    .option('--ref <ref>', refMeans)
    .option('--baseline <ref>', 'the commit that the migration starts from (default: the one before expo was added)')
    .option('--no-cache', 'read and write no cache on disk')
    .option('--json', 'print JSON');
}

export const GENERATED_MEANS = 'compare the native settings with a folder that `expo prebuild` has run in';
