import { spawnSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { median } from '@/lib/reports/statistics';
import { listFiles, type Installation } from './installation';

const RUNS = 11;
const LARGEST = 6;

const megabytes = (bytes: number): string => `${(bytes / 1e6).toFixed(1)} MB`;

function timeOf(run: () => unknown): string {
  const times = Array.from({ length: RUNS }, () => {
    const start = performance.now();
    run();
    return performance.now() - start;
  });
  return `${median(times).toFixed(0)} ms`;
}

/** What a CI job pays for: the size of the install, and the time that the command takes to start. */
export function reportFootprint({ modules, tarball, run }: Installation, repository: string): void {
  const byPackage = new Map<string, number>();
  let total = 0;
  for (const [path, size] of listFiles(modules)) {
    const name = /^(?:@[^/]+\/)?[^/]+/.exec(path)![0];
    byPackage.set(name, (byPackage.get(name) ?? 0) + size);
    total += size;
  }
  const largest = [...byPackage].sort(([, a], [, b]) => b - a).slice(0, LARGEST);
  const rows = {
    ...(tarball && { Tarball: megabytes(statSync(tarball).size) }),
    'Shimboard itself': megabytes(byPackage.get('shimboard')!),
    'With its dependencies': megabytes(total),
    'The largest': largest.map(([name, size]) => `${name} ${megabytes(size)}`).join(', '),
    'node, doing nothing': timeOf(() => spawnSync(process.execPath, ['-e', ''])),
    'shimboard scan --help': timeOf(() => run(['scan', '--help'])),
    'shimboard measure --help': timeOf(() => run(['measure', '--help'])),
    'Cached scan of the sample': timeOf(() => run(['scan', repository])),
  };
  console.log(`\nTimes are medians of ${RUNS} runs on Node ${process.versions.node}.`);
  for (const [label, value] of Object.entries(rows)) console.log(`${label.padEnd(28)}${value}`);
}
