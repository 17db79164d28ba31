// Installs a bridge with npm and no scripts. A dependency that is not to be had from the registry gets a stub.
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { writeFiles } from '@/tests/support/scratch';
import { CommandError, run, runNode22 } from './run';

const STUB = 'module.exports = new Proxy(function () {}, { get: () => module.exports });\n';
const FROM_ELSEWHERE = /^(?:git|https?:|github:|[\w.-]+\/[\w.-]+(?:#|$))/;
const NOT_IN_REGISTRY = /(?:No matching version found for|The requested resource|404 +) ?'?((?:@[\w.-]+\/)?[\w.-]+)@/;

export function installBridge(bridge: string): void {
  const manifest = JSON.parse(readFileSync(join(bridge, 'package.json'), 'utf8'));
  const ranges = Object.entries<string>(manifest.dependencies);
  const stubbed = ranges.filter(([, range]) => FROM_ELSEWHERE.test(range)).map(([name]) => name);
  for (;;) {
    const dependencies = Object.fromEntries(ranges.filter(([name]) => !stubbed.includes(name)));
    writeFiles(bridge, { 'package.json': { ...manifest, dependencies }, 'yarn.lock': null });
    const lacking = tryInstall(bridge);
    if (lacking === null) break;
    if (stubbed.includes(lacking) || !(lacking in dependencies)) throw new Error(`${lacking} cannot be installed.`);
    stubbed.push(lacking);
  }
  writeFiles(bridge, { 'package.json': manifest });
  for (const name of stubbed) writeStub(bridge, name);
  if (stubbed.length > 0) console.log(`  Stubbed, since the registry does not have them: ${stubbed.join(', ')}`);
  if (manifest.scripts.postinstall) runNode22(bridge, 'node_modules/patch-package/index.js', '--error-on-fail');
}

function writeStub(bridge: string, name: string): void {
  writeFiles(join(bridge, 'node_modules', name), { 'package.json': { name, version: '0.0.0' }, 'index.js': STUB });
  const patches = existsSync(join(bridge, 'patches')) ? readdirSync(join(bridge, 'patches')) : [];
  const itsOwn = patches.filter((patch) => patch.startsWith(`${name.replace('/', '+')}+`));
  for (const patch of itsOwn) rmSync(join(bridge, 'patches', patch));
}

/** The package that the registry lacks, or null once all are installed. */
function tryInstall(bridge: string): string | null {
  const flags = ['--ignore-scripts', '--legacy-peer-deps', '--allow-git=none', '--no-audit', '--no-fund'];
  // `npm run --silent` is handed down, and would hide the name of what is lacking.
  flags.push('--loglevel=error');
  try {
    run(bridge, 'npm', ['install', ...flags]);
    return null;
  } catch (error) {
    const name = error instanceof CommandError ? NOT_IN_REGISTRY.exec(error.message)?.[1] : undefined;
    if (name === undefined) throw error;
    return name;
  }
}
