// npm runs this before it packs the checkout or installs it from git, and also after a plain `npm ci` in it.
import { relative } from 'node:path';
import { ensureBuilt } from './setup/build.mjs';
import { ensureInstalled } from './setup/install.mjs';
import { ROOT } from './setup/run.mjs';

const { npm_command: command = '', npm_config_global: global, INIT_CWD: calledFrom = ROOT } = process.env;
const onlyInstallingHere = !/^(pack|publish|link)$/.test(command) && !global && relative(ROOT, calledFrom) === '';

if (!onlyInstallingHere) {
  ensureInstalled();
  ensureBuilt();
}
