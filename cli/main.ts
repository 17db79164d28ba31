import { Command, CommanderError } from 'commander';
import { InputError } from '@/lib/input/input-error';
import manifest from '@/package.json';

/** Each subcommand's module is loaded only when it is called, or when help has to list them all. */
const COMMANDS: Record<string, () => Promise<{ register(program: Command): void }>> = {
  serve: () => import('./commands/serve'),
  scan: () => import('./commands/scan'),
  history: () => import('./commands/history'),
  check: () => import('./commands/check'),
  init: () => import('./commands/init'),
  native: () => import('./commands/native'),
  shim: () => import('./commands/shim'),
  measure: () => import('./commands/measure'),
  upload: () => import('./commands/upload'),
  catalog: () => import('./commands/catalog'),
  backup: () => import('./commands/backup'),
  restore: () => import('./commands/restore'),
  'reset-password': () => import('./commands/reset-password'),
};

async function main(): Promise<void> {
  const program = new Command('shimboard')
    .description('Track the move of a React Native CLI app to Expo.')
    .version(manifest.version)
    .enablePositionalOptions()
    .exitOverride()
    .addHelpText('after', '\nExample:\n  shimboard serve path/to/app');
  const name = process.argv[2] ?? '';
  const loaders = Object.hasOwn(COMMANDS, name) ? [COMMANDS[name]!] : Object.values(COMMANDS);
  for (const load of loaders) (await load()).register(program);
  await program.parseAsync();
}

// A reader that stops early, such as head, is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

main().catch((error: unknown) => {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : 2;
    return;
  }
  // Exit 1 is kept for a failed check, so that CI never mistakes a crash for one.
  console.error(error instanceof InputError ? `shimboard: ${error.message}` : error);
  process.exitCode = 2;
});
