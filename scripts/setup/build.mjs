import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { generateClient } from '../db/generate-client.mjs';
import { ROOT, step } from './run.mjs';
import { finishStandalone } from './standalone.mjs';

const SHARED = ['lib', 'package.json', 'package-lock.json', 'tsconfig.json'];

/** @param {string[]} paths files and folders */
function digestOf(paths) {
  const hash = createHash('sha1');
  /** @param {string} path */
  const add = (path) => {
    const stats = statSync(join(ROOT, path), { throwIfNoEntry: false });
    if (stats?.isFile()) hash.update(`${path}\0`).update(readFileSync(join(ROOT, path)));
    else if (stats) for (const name of readdirSync(join(ROOT, path)).sort()) add(`${path}/${name}`);
  };
  paths.forEach(add);
  return hash.digest('hex');
}

/**
 * Runs `make` unless `output` was last made from the same inputs.
 * @param {string} output
 * @param {string} digest
 * @param {() => void} make
 */
function unlessCurrent(output, digest, make) {
  const stamp = join(ROOT, output, '.inputs');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === digest) return;
  rmSync(stamp, { force: true });
  make();
  writeFileSync(stamp, digest);
}

export function ensureClient() {
  unlessCurrent('lib/store/generated', digestOf(['prisma/schema', 'package.json']), generateClient);
}

export function ensureCommand() {
  ensureClient();
  unlessCurrent('dist', digestOf([...SHARED, 'cli', 'workers', 'scripts/build-cli.mjs']), () =>
    step('Building the command', process.execPath, ['scripts/build-cli.mjs']),
  );
}

export function ensureBuilt() {
  ensureCommand();
  const inputs = [...SHARED, 'app', 'public', 'docs/openapi.json', 'next.config.mjs', 'postcss.config.mjs'];
  unlessCurrent('.next', digestOf([...inputs, 'scripts/setup/standalone.mjs']), () => {
    step('Building the dashboard', process.execPath, ['node_modules/next/dist/bin/next', 'build'], {
      env: { ...process.env, NODE_ENV: 'production', NEXT_TELEMETRY_DISABLED: '1' },
    });
    finishStandalone();
  });
}
