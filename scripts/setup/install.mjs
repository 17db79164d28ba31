import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, step } from './run.mjs';

/** @param {string} path */
function readJson(path) {
  return existsSync(join(ROOT, path)) ? JSON.parse(readFileSync(join(ROOT, path), 'utf8')) : {};
}

/** Installs the dependencies unless each is there already, at the locked version. */
export function ensureInstalled() {
  const [major = 0, minor = 0] = process.versions.node.split('.').map(Number);
  if (major < 20 || (major === 20 && minor < 19)) {
    console.error(`Shimboard needs Node 20.19 or later, and this is ${process.version}.`);
    process.exit(2);
  }
  const { dependencies, devDependencies } = readJson('package.json');
  const { packages } = readJson('package-lock.json');
  // npm writes its hidden lockfile last, so an interrupted install has none.
  const installed =
    existsSync(join(ROOT, 'node_modules/.package-lock.json')) &&
    Object.keys({ ...dependencies, ...devDependencies }).every(
      (name) => readJson(`node_modules/${name}/package.json`).version === packages[`node_modules/${name}`]?.version,
    );
  if (installed) return;
  // The npm command that led here may have been told to do something else, somewhere else.
  const inherited = /^npm_config_(global|location|prefix|dry_run|omit|json)$/i;
  const env = { ...process.env };
  for (const name of Object.keys(env)) if (inherited.test(name)) delete env[name];
  step('Installing dependencies', 'npm', ['ci', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund'], {
    env,
    shell: process.platform === 'win32',
  });
}
