import { Option, type Command } from 'commander';
import type { ServeFlags } from '@/lib/server/settings';

export function register(program: Command): void {
  program
    .command('serve')
    .description('Run the dashboard and its scan worker.')
    .argument('[repo]', 'a folder or git URL to add as a project and scan')
    .option('--port <port>', 'the port, or 0 for any free one (SHIMBOARD_PORT; default 3000)')
    .option('--host <address>', 'the address; any but loopback turns sign-in on (SHIMBOARD_HOST; default 127.0.0.1)')
    .option('--data <dir>', "where data is kept (SHIMBOARD_DATA; default the user's data folder)")
    .option('--poll <seconds>', 'how often to look for new commits, or 0 for never (SHIMBOARD_POLL; default 60)')
    .option('--worker-nice <0-19>', 'how far scans give way to pages (SHIMBOARD_WORKER_NICE; default 10)')
    .option('--public-url <url>', 'the address that people type; turns sign-in on (SHIMBOARD_PUBLIC_URL)')
    .option('--behind-proxy', "trust one proxy's forwarding headers; turns sign-in on (SHIMBOARD_BEHIND_PROXY)")
    .addOption(new Option('--dev', 'compile pages from their source as they change').hideHelp())
    .addHelpText('after', '\nExample:\n  shimboard serve path/to/app --port 4000')
    .action(async (repository: string | undefined, flags: ServeFlags) => {
      const { readServerSettings } = await import('@/lib/server/settings');
      const settings = readServerSettings(flags);
      const { serve } = await import('@/lib/server/serve');
      await serve(settings, repository);
      // Next keeps timers of its own.
      process.exit(0);
    });
}
