import { Option, type Command } from 'commander';
import { checkChange } from '@/lib/gate/check';
import { asGitHubAnnotations } from '@/lib/gate/formats/github';
import { asMarkdown } from '@/lib/gate/formats/markdown';
import { asText } from '@/lib/gate/formats/text';
import { plain, printJson, withProgress } from '../output/terminal';

const FORMATS = { text: asText, markdown: asMarkdown, github: asGitHubAnnotations };

interface Flags {
  base: string;
  ref?: string;
  cache: boolean;
  format: keyof typeof FORMATS | 'json';
}

export function register(program: Command): void {
  program
    .command('check')
    .description(
      'Exit 1 if a change adds a use of a retiring package, brings one back, breaks a shim or loses a native setting',
    )
    .argument('[dir]', 'a checkout or a bare repository', '.')
    .requiredOption('--base <ref>', 'the branch or commit that the change is to be merged into')
    .option('--ref <ref>', 'check this commit, not the files on disk')
    .addOption(
      new Option('--format <format>', 'how to print the result')
        .choices([...Object.keys(FORMATS), 'json'])
        .default('text'),
    )
    .addOption(new Option('--json', 'the same as --format json').implies({ format: 'json' }))
    .option('--no-cache', 'read and write no cache on disk')
    .addHelpText('after', '\nExample:\n  shimboard check --base origin/main --format markdown')
    .action(run);
}

async function run(dir: string, { format, ...flags }: Flags): Promise<void> {
  const result = await withProgress((onProgress) => checkChange({ dir, ...flags, onProgress }));
  if (format === 'json') printJson(result);
  else process.stdout.write(`${FORMATS[format](result).map(plain).join('\n')}\n`);
  process.exitCode = result.ok ? 0 : 1;
}
