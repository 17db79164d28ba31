// Compares Shimboard's resolver with real Metro on generated projects.
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { prepareSandbox } from '@/lib/sandbox/engine';
import { compare } from './metro/compare';

const { values } = parseArgs({
  options: {
    projects: { type: 'string', default: '500' },
    seed: { type: 'string', default: '1' },
    expo: { type: 'string' },
  },
});
const [first, projects] = [Number(values.seed), Number(values.projects)];
if (!Number.isInteger(first) || !Number.isInteger(projects) || projects < 1) {
  console.error('Usage: npm run verify:metro -- [--projects 500] [--seed 1] [--expo FOLDER_WITH_EXPO_INSTALLED]');
  process.exit(2);
}

Object.assign(process.env, { NODE_ENV: 'production' });
await prepareSandbox();
const totals: Record<string, number> = {};
let disagreements = 0;
for (let seed = first; seed < first + projects; seed++) {
  const result = await compare(seed, values.expo && resolve(values.expo));
  for (const [kind, count] of Object.entries(result.answers)) totals[kind] = (totals[kind] ?? 0) + count;
  for (const line of result.disagreements.slice(0, 2)) console.log(line);
  disagreements += result.disagreements.length;
}
const imports = Object.values(totals).reduce((sum, count) => sum + count, 0);
const kinds = Object.entries(totals).map(([kind, count]) => `${count} ${kind}`);
console.log(`${projects} projects, ${imports} imports (${kinds.sort().join(', ')}): ${disagreements} disagreements`);
process.exitCode = disagreements > 0 ? 1 : 0;
