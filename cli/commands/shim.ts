import type { Command } from 'commander';
import { InputError } from '@/lib/input/input-error';
import { existingFolder } from '@/lib/repo/git';
import type { ShimPlan } from '@/lib/shim/plan';
import { pathInRepository, writeConfig, writeSkeleton } from '@/lib/shim/write';

interface ShimOptions {
  write?: boolean;
  out?: string;
  config: boolean;
  json?: boolean;
}

const HELP = `
Examples:
  shimboard shim react-native-splash-screen
  shimboard shim react-native-fs path/to/app --write`;

export function register(program: Command): void {
  program
    .command('shim')
    .description("Print a typed skeleton of a package's shim, and the config lines that make it take effect.")
    .argument('<package>', 'the package to stand in for')
    .argument('[dir]', 'the repository', '.')
    .option('--write', 'create the skeleton and add the config lines; no file is overwritten')
    .option('--out <path>', "the shim's .ts file or folder (default: in the Expo app's shims/)")
    .option('--no-config', 'with --write, print the config lines instead of adding them')
    .option('--json', 'print the files and the config lines as JSON')
    .addHelpText('after', HELP)
    .action(run);
}

async function run(name: string, dir: string, options: ShimOptions): Promise<void> {
  const out = options.out === undefined ? undefined : pathInRepository(existingFolder(dir), options.out);
  const planFor = async (target?: string): Promise<ShimPlan> =>
    (await import('@/lib/shim/plan')).planShim({ dir, name, out: target });
  let plan = await planFor(out);
  let unwritten = [...plan.files, ...configLines(plan)];

  if (options.write) {
    refuseNeedlessWrite(plan, out);
    writeSkeleton(dir, plan);
    for (const { path } of plan.files) console.error(`Created ${path}`);
    // A redirect that only lacked its file may work now.
    plan = { ...plan, config: (await planFor(plan.target)).config };
    const { config } = plan;
    const configured = config !== null && options.config && writeConfig(dir, config);
    if (configured) console.error(`Added the redirect to ${config.file}`);
    else if (config) console.error(`To make it take effect, add these lines to ${config.file}.`);
    unwritten = configured ? [] : configLines(plan);
  }
  if (options.json) console.log(JSON.stringify(plan, null, 2));
  else for (const { path, code } of unwritten) console.log(`// ${path}\n${code.trimEnd()}\n`);

  if (plan.replaces !== null) console.error(`Its present shim is ${plan.replaces}.`);
  for (const note of plan.notes) console.error(note);
  if (options.write) console.error('Now write each member. Until then, a scan counts it as missing.');
}

function configLines({ config }: ShimPlan): ShimPlan['files'] {
  return config ? [{ path: config.file, code: config.code }] : [];
}

function refuseNeedlessWrite({ package: name, replaces, onDisk }: ShimPlan, out: string | undefined): void {
  if (!onDisk)
    throw new InputError('A bare repository has no files to write to. Leave out --write to print the skeleton.');
  if (replaces === null || out !== undefined) return;
  throw new InputError(
    `${name} already has a shim, ${replaces}. Leave out --write to print a skeleton, or give --out to start another.`,
  );
}
