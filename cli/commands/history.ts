import type { Command } from 'commander';
import { streamHistory } from '@/lib/scan/history';
import type { History } from '@/lib/scan/schema';
import { historyText } from '../output/history-text';
import { printJson, withProgress } from '../output/terminal';
import { withScanOptions, type ScanFlags } from '../scan-options';

export function register(program: Command): void {
  withScanOptions(program.command('history'), 'the last commit (default: HEAD)')
    .description('Work out the statuses at every first-parent commit since the baseline')
    .addHelpText('after', '\nExample:\n  shimboard history path/to/app --baseline v4.0.0')
    .action(run);
}

async function run(dir: string, { json, ...flags }: ScanFlags): Promise<void> {
  const history: History = { points: [], findings: [] };
  await withProgress(async (onProgress) => {
    const points = streamHistory({ dir, ...flags, onProgress, onFinding: (finding) => history.findings.push(finding) });
    for await (const point of points) history.points.push(point);
  });
  if (!json) return void process.stdout.write(historyText(history));
  printJson(history);
  for (const { message } of history.findings) console.error(message);
}
