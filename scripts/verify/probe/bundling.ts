import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { BIN } from '@/tests/support/cli';
import { scratchFolder, writeFiles } from '@/tests/support/scratch';

export interface Bundling {
  app: 'legacy' | 'expo-bridge';
  args(output: string): string[];
}

const BUNDLE = ['--platform', 'ios', '--dev', 'false', '--entry-file', 'index.js', '--bundle-output'];
const EXPO = 'node_modules/expo/bin/cli';

export const RN_BUNDLE: Bundling = {
  app: 'legacy',
  args: (output) => ['node_modules/react-native/cli.js', 'bundle', ...BUNDLE, join(output, 'main.jsbundle')],
};
export const EXPO_EMBED: Bundling = {
  app: 'expo-bridge',
  args: (output) => [EXPO, 'export:embed', ...BUNDLE, join(output, 'main.jsbundle')],
};
export const EXPO_EXPORT: Bundling = {
  app: 'expo-bridge',
  args: (output) => [EXPO, 'export', '--platform', 'ios', '--output-dir', output],
};

interface Options {
  /** The flags of `shimboard measure`. Without them the command runs bare. */
  measure?: string[];
  /** Metro's cache lives in the temporary folder, so a new one gives a cold build. */
  cache?: string;
  env?: Record<string, string>;
}

export async function bundle(
  dir: string,
  { app, args }: Bundling,
  { measure, cache = scratchFolder(), env }: Options,
): Promise<{ wallMs: number; log: string; output: string }> {
  // Expo exports only to a folder inside the project.
  const output = join(dir, app, '.expo', 'output');
  const command = [process.execPath, ...args(output)];
  const [program, ...rest] = measure ? [process.execPath, BIN, 'measure', ...measure, '--', ...command] : command;
  const offline = { EXPO_OFFLINE: '1', EXPO_NO_TELEMETRY: '1', CI: '1' };
  writeFiles(output, { '.keep': '' });
  const start = performance.now();
  const child = spawn(program!, rest, {
    cwd: join(dir, app),
    env: { ...process.env, ...offline, TMPDIR: cache, TEMP: cache, ...env },
  });
  let log = '';
  for (const stream of [child.stdout, child.stderr]) stream.setEncoding('utf8').on('data', (text) => (log += text));
  const [code] = await once(child, 'close');
  if (code !== 0) throw new Error(`${command.join(' ')} exited ${code}:\n${log}`);
  return { wallMs: performance.now() - start, log, output };
}
