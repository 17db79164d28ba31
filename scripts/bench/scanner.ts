// npm run bench -- REPO: times whole processes beside other tools that read a repository's imports.
import { execFileSync, spawnSync } from 'node:child_process';
import { appendFileSync, existsSync, lstatSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { prepareSandbox } from '@/lib/sandbox/engine';
import { Analysis } from '@/lib/scan/analysis';
import { graphOf } from '@/lib/scan/graph/graph';
import { withView } from '@/lib/scan/with-view';
import { enlarge } from './larger-tree';
import { timeInTurns, timeOnce, type Job } from './timing';

const PEERS = ['fallow@3.3.0', 'rev-dep@2.19.1', 'dependency-cruiser@17.4.3', 'madge@8.0.0', 'typescript@5.9.3'];
const PARTS = ['scan', 'slow-peers', 'history', 'scale'];
const project = fileURLToPath(new URL('../..', import.meta.url));

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: 'string', default: '5' }, only: { type: 'string', default: PARTS.join() } },
});
if (positionals.length !== 1) {
  console.error(`Usage: npm run bench -- REPO [--rounds 5] [--only ${PARTS.join()}]`);
  process.exit(2);
}
const wants = (part: string): boolean => values.only.split(',').includes(part);

const peers = join(project, '.bench/peers');
if (!existsSync(join(peers, 'node_modules/.bin/fallow'))) {
  mkdirSync(peers, { recursive: true });
  writeFileSync(join(peers, 'package.json'), '{ "private": true }');
  execFileSync('npm', ['install', ...PEERS], { cwd: peers, stdio: 'inherit' });
}
execFileSync(process.execPath, [join(project, 'scripts/build-cli.mjs')]);

// The benchmark edits files, so it works on a clone.
const scratch = mkdtempSync(join(tmpdir(), 'shimboard-bench-'));
const cwd = join(scratch, 'repo');
const git = (...args: string[]): string =>
  spawnSync('git', args, { cwd, encoding: 'utf8', maxBuffer: 2 ** 28 }).stdout.trim();
execFileSync('git', [
  'clone',
  '-q',
  '--shared',
  '--single-branch',
  '--no-checkout',
  '--',
  resolve(process.env.INIT_CWD ?? '.', positionals[0]!),
  cwd,
]);
git('checkout', '-q', 'HEAD');

const own = (label: string, ...args: string[]): Job => ({
  label,
  cwd,
  command: [process.execPath, join(project, 'dist/shimboard.js'), ...args, '--json'],
  env: { SHIMBOARD_CACHE: join(scratch, 'cache') },
});
const peer = (name: string, ...args: string[]): Job => ({
  label: name,
  cwd,
  command: [join(peers, 'node_modules/.bin', name), ...args],
  env: { DO_NOT_TRACK: '1', FALLOW_TELEMETRY: 'off', FALLOW_UPDATE_CHECK: 'off' },
  accept: [1],
});
const ratios: string[] = [];
const compare = (label: string, ratio: number, target: string): number =>
  ratios.push(`${label.padEnd(34)} ${ratio.toFixed(2).padStart(7)} ×  (target: ${target})`);

try {
  await prepareSandbox();
  const loaded = await withView({ dir: cwd, cache: false }, (view) => {
    const analysis = new Analysis(view, null);
    return [...graphOf(analysis, analysis.layout.expo ?? analysis.layout.legacy).loaded.keys()];
  });
  const entry = loaded[0]!;
  const sources = ['app', 'src'].find((folder) => existsSync(join(cwd, folder))) ?? '.';
  console.log(
    `${git('rev-parse', '--short=8', 'HEAD')}, Node ${process.versions.node}, ${availableParallelism()} × ${cpus()[0]?.model}\n`,
  );

  const cold = own('scan, no cache', 'scan', '--no-cache');
  const rescanAfter = (label: string, line: string): Job => ({
    ...own(label, 'scan'),
    prepare: () => appendFileSync(join(cwd, loaded.at(-1)!), line),
  });
  const quickJobs = [
    cold,
    peer('fallow', 'dead-code', '--no-cache'),
    rescanAfter('rescan, a statement added', "\nconsole.log('edited');\n"),
    rescanAfter('rescan, an import added', "\nimport 'react-native';\n"),
    peer('rev-dep', 'node-modules', 'used'),
  ];
  quickJobs.forEach(timeOnce);
  const times = timeInTurns(quickJobs, Number(values.rounds)).map(({ seconds }) => seconds);
  const [scan, fallow, afterEdit, afterImport, revDep] = times as [number, number, number, number, number];
  compare('scan / fallow', scan / fallow, 'at most 1.2');
  compare('rescan, statement / rev-dep', afterEdit / revDep, 'at most 4');
  compare('rescan, import / rev-dep', afterImport / revDep, 'at most 4');

  if (wants('slow-peers')) {
    const typed = existsSync(join(cwd, 'tsconfig.json')) ? ['--ts-config', 'tsconfig.json'] : [];
    const jobs = [
      peer('depcruise', sources, '--no-config', '--output-type', 'json', ...typed),
      peer('madge', sources, '--json', '--extensions', 'ts,tsx,js,jsx', ...typed),
    ];
    compare('dependency-cruiser / scan', timeInTurns(jobs, 1)[0]!.seconds / scan, 'at least 10');
  }
  if (wants('history')) {
    const commits = git('rev-list', '--first-parent', 'HEAD').split('\n');
    const history = own(`history of ${commits.length} commits`, 'history', '--no-cache', '--baseline', commits.at(-1)!);
    compare('history / scan', timeInTurns([history], 1)[0]!.seconds / scan, 'at most 12');
  }
  if (wants('scale')) {
    enlarge(
      cwd,
      git('ls-files', '-z')
        .split('\0')
        .filter((file) => lstatSync(join(cwd, file), { throwIfNoEntry: false })?.isFile()),
      loaded,
      entry,
      10,
    );
    git('add', '-A');
    compare(
      '10 times the tree / scan',
      timeInTurns([{ ...cold, label: 'scan of 10 times the tree' }], 1)[0]!.seconds / scan,
      'at most 12',
    );
  }
  console.log(`\n${ratios.join('\n')}`);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
