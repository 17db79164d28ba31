import type { Git } from '@/lib/repo/git';

/** What git knows of the difference between a base commit and the files being checked. */
export interface ChangeMap {
  /** The path that a file had at the base. */
  formerPath(file: string): string;
  /** Whether the change wrote this line. */
  wrote(file: string, line: number): boolean;
}

/** @param head Null for the working tree. */
export async function changeMap(git: Git, base: string, head: string | null): Promise<ChangeMap> {
  const command = head === null ? ['diff-index', base] : ['diff-tree', '-r', base, head];
  const options = ['-M', '-p', '-U0', '--diff-filter=MR', '--ignore-submodules=all', `--relative=${git.prefix}`];
  const { stdout } = await git.attempt([
    '-c',
    'core.quotePath=false',
    ...command,
    ...options,
    '--',
    '*.js',
    '*.jsx',
    '*.ts',
    '*.tsx',
    '*.mjs',
    '*.cjs',
  ]);
  const renames = new Map<string, string>();
  const hunks = new Map<string, [first: number, count: number][]>();
  for (const section of stdout.toString().split(/^diff --git /m)) {
    const rename = /^rename from (.+)\nrename to (.+)$/m.exec(section);
    if (rename) renames.set(rename[2]!, rename[1]!);
    const file = /^\+\+\+ b\/(.+?)\t?$/m.exec(section)?.[1];
    const ranges = [...section.matchAll(/^@@ \S+ \+(\d+)(?:,(\d+))? @@/gm)];
    if (file)
      hunks.set(
        file,
        ranges.map(([, first, count = 1]) => [Number(first), Number(count)]),
      );
  }
  return {
    formerPath: (file) => renames.get(file) ?? file,
    wrote: (file, line) => hunks.get(file)?.some(([first, count]) => line >= first && line < first + count) ?? false,
  };
}
