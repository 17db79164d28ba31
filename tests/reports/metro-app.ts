import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gitRepo } from '../support/git-repo';
import type { Files } from '../support/scratch';

const OWN = fileURLToPath(new URL('../../node_modules', import.meta.url));
export const METRO = join(OWN, 'metro/src/cli.js');

const CONFIG = `const path = require('path');
const { FileStore } = require('${OWN}/metro-cache');
class TeamStore extends FileStore {}
const root = path.dirname(__dirname);
const stores = (process.env.STORES ?? 'local').split(',').filter(Boolean);
module.exports = {
  projectRoot: __dirname,
  watchFolders: [root, '${OWN}/metro-runtime'],
  maxWorkers: Number(process.env.WORKERS ?? 1),
  fileMapCacheDirectory: path.join(root, '.git'),
  cacheStores: stores.map((name) => new (name === 'team' ? TeamStore : FileStore)({ root: path.join(root, '.git', name) })),
  resolver: { useWatchman: false, extraNodeModules: { 'react-native-config': path.join(__dirname, 'shims/config.js') } },
  transformer: {
    babelTransformerPath: '${OWN}/metro-babel-transformer',
    asyncRequireModulePath: '${OWN}/metro-runtime/src/modules/asyncRequire.js',
  },
};`;

/** A small app in the three-folder layout whose shim is bypassed from legacy/, for real Metro to bundle. */
export function metroApp(changes: Files = {}) {
  const repo = gitRepo({
    '.gitignore': 'node_modules\n*.out.js\nshimboard-report-*\n',
    'bridge/package.json': { name: 'bridge' },
    'bridge/metro.config.js': CONFIG,
    'bridge/.babelrc': {
      plugins: [[`${OWN}/babel-plugin-module-resolver`, { alias: { 'react-native-share': './shims/share.js' } }]],
    },
    'bridge/index.js':
      "require('../shared/home');\nrequire('../legacy/settings');\nrequire('react-native-share');\nrequire('./screen');\n",
    'bridge/screen.ios.js': "module.exports = 'ios';",
    'bridge/screen.android.js': "module.exports = require('./extra');",
    'bridge/extra.js': "module.exports = 'android';",
    'bridge/shims/config.js': "module.exports = { API_KEY: 'hunter2' };",
    'bridge/shims/share.js': 'module.exports = {};',
    'shared/home.js': "require('react-native-config');",
    'legacy/settings.js': "require('tiny');\nrequire('react-native-config');",
    'legacy/node_modules/react-native-config/package.json': { name: 'react-native-config' },
    'legacy/node_modules/react-native-config/index.js': '// @flow\nmodule.exports = {};',
    'legacy/node_modules/tiny/package.json': { name: 'tiny' },
    'legacy/node_modules/tiny/index.js': 'module.exports = 1;',
    ...changes,
  });
  return { ...repo, cwd: join(repo.dir, 'bridge') };
}
