import type { Command } from 'commander';

export function register(program: Command): void {
  program
    .command('restore')
    .description('Replace the database with a backup, and keep the one replaced. The server must be stopped.')
    .argument('<file>', 'a file that `shimboard backup` wrote')
    .option('--data <dir>', "the data folder (SHIMBOARD_DATA; default the user's data folder)")
    .addHelpText('after', '\nExample:\n  shimboard restore /mnt/backups/monday.db')
    .action(async (file: string, options: { data?: string }) => {
      const { resolveDataFolder } = await import('@/lib/input/data-folder');
      const { restore } = await import('@/lib/store/backup');
      const dataDir = resolveDataFolder(options.data);
      const kept = restore(dataDir, file);
      console.log(`Restored ${file} into ${dataDir}.`);
      if (kept) console.log(`The database that it replaced is now ${kept}`);
    });
}
