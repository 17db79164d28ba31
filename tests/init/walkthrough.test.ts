import { execFileSync } from 'node:child_process';
import { chmodSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect, test } from 'vitest';
import { BIN } from '../support/cli';
import { gitRepo } from '../support/git-repo';
import { scanFolder } from '../support/monorepo';
import { scratchFolder, writeFiles } from '../support/scratch';
import { LEGACY_APP, MANIFEST } from './legacy-app';

const GRADIENT = 'react-native-linear-gradient';
const SPLASH = 'react-native-splash-screen';
const APP = {
  ...LEGACY_APP,
  'package.json': {
    ...MANIFEST,
    dependencies: { react: '18.2.0', 'react-native': '0.74.3', [GRADIENT]: '2.8.3', [SPLASH]: '3.3.0' },
  },
  'babel.config.js': "module.exports = { plugins: [['module-resolver', { alias: { screens: './src/screens' } }]] };",
  'metro.config.js': 'module.exports = {};',
  'src/start-up.js': '',
  'src/screens/Home.tsx': `import LinearGradient from '${GRADIENT}';\n\nexport const Home = () => <LinearGradient />;\n`,
};

// Installing and bundling are left to `npm run verify:init`, which does them with real Expo.
const TOOLS = {
  shimboard: `#!/bin/sh\nexec "${process.execPath}" "${BIN}" "$@"\n`,
  npm: '#!/bin/sh\n[ "$1" != uninstall ] || { grep -v "\\"$2\\"" package.json > next && mv next package.json; }\n',
  npx: '#!/bin/sh\n',
};

test('the commands of the walk-through take a legacy app to no native folders in git', async () => {
  const repo = gitRepo(Object.fromEntries(Object.entries(APP).map(([path, content]) => [`legacy/${path}`, content])));
  const tools = scratchFolder(TOOLS);
  for (const name of Object.keys(TOOLS)) chmodSync(join(tools, name), 0o755);
  const person = { GIT_AUTHOR_NAME: 'A', GIT_COMMITTER_NAME: 'A', EMAIL: 'a@example.com' };
  const env = { ...process.env, ...person, PATH: tools + delimiter + process.env.PATH };
  const read = (path) => readFileSync(join(repo.dir, path), 'utf8');

  const blocks = {
    sh: (code) => execFileSync('sh', ['-ec', code], { cwd: repo.dir, env, stdio: 'pipe' }),
    js(code) {
      for (const part of code.split(/^ *\/\/ …\n/m)) expect(read('expo-bridge/metro.config.js')).toContain(part);
    },
    diff(code) {
      for (const [, file, before, after = ''] of code.matchAll(/^--- (.*)\n-(.*\n)(?:\+(.*\n))?/gm)) {
        expect(read(file)).toContain(before);
        writeFiles(repo.dir, { [file]: read(file).replace(before, after) });
      }
    },
  };
  const page = readFileSync('docs/walkthrough.md', 'utf8');
  for (const [, language, code] of page.matchAll(/^```(\w+)\n([^]*?)^```/gm)) blocks[language](code);

  const { stage, statuses } = await scanFolder(repo.dir);
  expect([stage, statuses[SPLASH], statuses[GRADIENT] ?? 'gone']).toEqual(['done', 'shimmed', 'gone']);
  expect(repo.git('ls-files')).not.toMatch(/(?:ios|android)\//);
}, 120_000);
