import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/**
 * Runs a command in the checkout and says whether it succeeded.
 * @param {string} command
 * @param {string[]} args
 * @param {import('node:child_process').SpawnSyncOptions} [options]
 */
export function succeeds(command, args, options = {}) {
  return spawnSync(command, args, { cwd: ROOT, stdio: 'inherit', ...options }).status === 0;
}

/**
 * Runs a step of the set-up, and ends the process if it fails. Its output goes to stderr: stdout is for results.
 * @param {string} title
 * @param {string} command
 * @param {string[]} args
 * @param {import('node:child_process').SpawnSyncOptions} [options]
 */
export function step(title, command, args, options = {}) {
  console.error(`${title}...`);
  if (succeeds(command, args, { stdio: ['ignore', 2, 2], ...options })) return;
  console.error(`${title} failed.`);
  process.exit(1);
}
