import type { Command } from 'commander';
import { InputError } from '@/lib/input/input-error';
import { counted } from '@/lib/input/wording';
import type { Snippet } from '@/lib/metro/types';
import { existingFolder } from '@/lib/repo/git';
import type { ShimPlan } from '@/lib/shim/plan';
import { pathInRepository, writeConfig, writeNewFiles } from '@/lib/shim/write';

interface ShimOptions {
  write?: boolean;
  out?: string;
  skeleton?: boolean;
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
    .description(
      "Print a package's shim, ready-made or a typed skeleton, and the config lines that make it take effect.",
    )
    .argument('<package>', 'the package to stand in for')
    .argument('[dir]', 'the repository', '.')
    .option('--write', 'create the shim, and add its config lines, dependencies and plugins')
    .option('--skeleton', 'a skeleton of the members in use, even where there is a ready-made shim')
    .option('--out <path>', "the shim's .ts file or folder (default: in the Expo app's shims/)")
    .option('--no-config', 'with --write, print the config lines instead of adding them')
    .option('--json', 'print the files and the config lines as JSON')
    .addHelpText('after', HELP)
    .action(run);
}

async function run(name: string, dir: string, options: ShimOptions): Promise<void> {
  const out = options.out === undefined ? undefined : pathInRepository(existingFolder(dir), options.out);
  const planFor = async (target?: string): Promise<ShimPlan> =>
    (await import('@/lib/shim/plan')).planShim({ dir, name, out: target, skeleton: options.skeleton });
  let plan = await planFor(out);
  let unwritten = [...plan.files, ...snippetsOf(plan).map(asFile)];

  if (options.write) {
    refuseNeedlessWrite(plan, out);
    writeNewFiles(dir, plan.files, 'Choose another place with --out, or leave out --write to print the shim.');
    for (const { path } of plan.files) console.error(`Created ${path}`);
    // A redirect that only lacked its file may work now.
    plan = { ...plan, config: (await planFor(plan.target)).config };
    const left = snippetsOf(plan).filter((snippet) => !(options.config && writeConfig(dir, snippet)));
    for (const snippet of snippetsOf(plan)) {
      const what = snippet === plan.config ? 'the redirect' : 'what it needs';
      const toDo = `To make it take effect, add these lines to ${snippet.file}.`;
      console.error(left.includes(snippet) ? toDo : `Added ${what} to ${snippet.file}`);
    }
    unwritten = left.map(asFile);
  }
  if (options.json) console.log(JSON.stringify(plan, null, 2));
  else for (const { path, code } of unwritten) console.log(`// ${path}\n${code.trimEnd()}\n`);
  for (const line of remarksOn(plan, options.write)) console.error(line);
}

function snippetsOf({ config, additions }: ShimPlan): Snippet[] {
  return [...(config ? [config] : []), ...additions];
}

function asFile({ file, code }: Snippet): ShimPlan['files'][number] {
  return { path: file, code };
}

function remarksOn({ replaces, notes, userData, ready, dependencies }: ShimPlan, isWritten = false): string[] {
  const remarks = [...(replaces === null ? [] : [`Its present shim is ${replaces}.`]), ...notes];
  if (userData) remarks.push(`Warning: ${userData.loses} ${userData.carryOver}`);
  if (ready) {
    const used = counted(ready.covered.length + ready.unwritten.length, 'member');
    remarks.push(`This ready-made shim covers ${ready.covered.length} of the ${used} in use.`);
    remarks.push(...ready.unwritten.map(({ member, because }) => `Not written: ${member}. ${because}`));
  }
  if (isWritten && Object.keys(dependencies).length > 0) remarks.push('Now install the dependencies again.');
  if (isWritten && !ready) remarks.push('Now write each member. Until then, a scan counts it as missing.');
  return remarks;
}

function refuseNeedlessWrite({ package: name, replaces, onDisk }: ShimPlan, out: string | undefined): void {
  if (!onDisk) throw new InputError('A bare repository has no files to write to. Leave out --write to print the shim.');
  if (replaces === null || out !== undefined) return;
  throw new InputError(
    `${name} already has a shim, ${replaces}. Leave out --write to print a new one, or give --out to start another.`,
  );
}
