import type { Command } from 'commander';

export function register(program: Command): void {
  program
    .command('backup')
    .description('Copy the database to one file. The server may be running.')
    .argument('[file]', "the file to write, or a folder for it (default: the data folder's backups/)")
    .option('--data <dir>', "the data folder (SHIMBOARD_DATA; default the user's data folder)")
    .addHelpText('after', '\nExample:\n  shimboard backup /mnt/backups/')
    .action(async (file: string | undefined, options: { data?: string }) => {
      const { resolveDataFolder } = await import('@/lib/input/data-folder');
      const { backUp } = await import('@/lib/store/backup');
      console.log(backUp(resolveDataFolder(options.data), file));
    });
}
