// Compares Shimboard's resolver with real Metro on generated projects.
import { resolve } from 'node:path';
import { Command } from 'commander';
import { prepareSandbox } from '@/lib/sandbox/engine';
import { compare } from './metro/compare';
import { writeRecording } from './metro/recordings';
import { installedToolchain, loaderIn } from './metro/toolchain';

const whole = (text: string): number => Math.max(1, parseInt(text, 10) || 1);
const options = new Command('npm run verify:metro --')
  .option('--projects <count>', 'how many to generate', whole, 500)
  .option('--seed <first>', 'the seed of the first', whole, 1)
  .option('--expo <folder>', 'compare with the Expo CLI that is installed there')
  .option('--metro <folder>', "compare with the Metro that is installed there, in place of this project's")
  .option('--record', "store Expo's answers for npm test")
  .parse()
  .opts<{ projects: number; seed: number; expo?: string; metro?: string; record?: boolean }>();

Object.assign(process.env, { NODE_ENV: 'production', CI: '1', EXPO_OFFLINE: '1', EXPO_NO_TELEMETRY: '1' });
await prepareSandbox();
const folder = options.expo ?? options.metro;
const load = loaderIn(folder && resolve(folder));
const toolchain = installedToolchain(options.expo ? 'expo' : 'react-native', load);

const answers: Record<string, string[]> = {};
let redirected = 0;
let disagreements = 0;
for (let seed = options.seed; seed < options.seed + options.projects; seed++) {
  const result = await compare(seed, toolchain, load);
  for (const line of result.disagreements.slice(0, 2)) console.log(line);
  answers[seed] = result.answers;
  redirected += result.redirected;
  disagreements += result.disagreements.length;
}
if (options.record && options.expo) writeRecording({ toolchain, answers });

const all = Object.values(answers).flat();
const resolved = all.filter((answer) => answer !== '(unresolved)').length;
const onShim = all.filter((answer) => answer.includes('/shims/')).length;
const tool = toolchain.sdk ? `Expo SDK ${toolchain.sdk}` : `Metro 0.${toolchain.metro}`;
console.log(`${tool}, ${options.projects} projects: ${disagreements} disagreements`);
console.log(`${all.length} imports: ${resolved} resolve, ${redirected} meet a redirect, ${onShim} lead to a shim`);
process.exitCode = disagreements > 0 ? 1 : 0;
