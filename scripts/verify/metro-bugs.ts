// Shows that the comparison can fail: puts one bug at a time into a copy of the resolver, and runs the projects of
// `npm test` on it. Exits 1 if a bug goes unnoticed.
import { spawnSync } from 'node:child_process';
import { cpSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { prepareSandbox } from '@/lib/sandbox/engine';
import { removeScratch, scratchFolder } from '@/tests/support/scratch';
import { compare } from './metro/compare';
import { testProjects } from './metro/test-projects';

const BUGS: [what: string, file: string, right: string, wrong: string][] = [
  [
    'A Babel key matches a longer name',
    'mechanisms/module-resolver.ts',
    " && (specifier[key.length] ?? '/') === '/'",
    '',
  ],
  [
    'An extraNodeModules key matches a longer name',
    'mechanisms/extra-node-modules.ts',
    'extraNodeModules.get(name)',
    '[...extraNodeModules].find(([key]) => name.startsWith(key))?.[1]',
  ],
  [
    'extraNodeModules beats node_modules',
    'resolver/resolve.ts',
    'resolveSelfReference(context, scope, name)',
    'resolveSelfReference(context, scope, name) ?? resolveExtraNodeModule(context, folder, name)',
  ],
  [
    'nodeModulesPaths beats node_modules',
    'mechanisms/node-modules.ts',
    '[...above, ...options.nodeModulesPaths]',
    '[...options.nodeModulesPaths, ...above]',
  ],
  [
    'Only the first blockList pattern counts',
    'resolver/file-map.ts',
    'of this.settings.blockList)',
    'of this.settings.blockList.slice(0, 1))',
  ],
  [
    "The plain file beats the platform's",
    'resolver/resolve-path.ts',
    'const variant of variants)',
    'const variant of variants.toReversed())',
  ],
  [
    'The cache shares a name between packages',
    'resolver/cache.ts',
    'lookupStart(project.view, folder)',
    'project.root',
  ],
  [
    'The shortest tsconfig pattern wins',
    'mechanisms/tsconfig-paths.ts',
    'b.prefix.length - a.prefix.length',
    'a.prefix.length - b.prefix.length',
  ],
  ['Autolinked modules resolve from their importer', 'config/setup.ts', '?? isOnByDefault', '?? false'],
  ['The on-demand file system has no bounds', 'config/setup.ts', 'isBounded ? serverRoot : ROOT', 'ROOT'],
];

/** Empty when all agree. The recordings come first, since they are the quickest. */
async function firstFailure(): Promise<string> {
  await prepareSandbox();
  for (const { name, toolchain, projects } of testProjects().toReversed()) {
    for (const { seed, real } of projects) {
      const { disagreements } = await compare(seed, toolchain, real);
      if (disagreements.length > 0) return `${name}, seed ${seed}`;
    }
  }
  return '';
}

function tryEachBug(): void {
  const project = fileURLToPath(new URL('../..', import.meta.url));
  const copy = scratchFolder();
  for (const path of [
    'lib',
    'scripts',
    'tests/support',
    'tests/fixtures/expo-answers',
    'package.json',
    'tsconfig.json',
  ])
    cpSync(join(project, path), join(copy, path), { recursive: true });
  symlinkSync(join(project, 'node_modules'), join(copy, 'node_modules'), 'junction');
  for (const [what, name, right, wrong] of BUGS) {
    const file = join(copy, 'lib/metro', name);
    const text = readFileSync(file, 'utf8');
    if (!text.includes(right)) throw new Error(`${name} no longer holds: ${right}`);
    writeFileSync(
      file,
      text.replace(right, () => wrong),
    );
    const args = ['--import', 'tsx', 'scripts/verify/metro-bugs.ts', '--compare'];
    const { stdout, stderr, status } = spawnSync(process.execPath, args, { cwd: copy, encoding: 'utf8' });
    if (status !== 0) throw new Error(stderr);
    writeFileSync(file, text);
    console.log(`${what}: ${stdout ? `caught by ${stdout}` : 'NOT CAUGHT'}`);
    if (!stdout) process.exitCode = 1;
  }
}

try {
  if (process.argv.includes('--compare')) process.stdout.write(await firstFailure());
  else tryEachBug();
} finally {
  removeScratch();
}
