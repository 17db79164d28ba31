// An app this large has its files parsed on threads.
import { expect, it } from 'vitest';
import { shimboard } from '../support/cli';
import { gitRepo } from '../support/git-repo';
import { CALLER, REDIRECT, scanFiles, SHIMMED, SPLASH } from '../support/monorepo';

const names = Array.from({ length: 600 }, (_, index) => `part${index}`);
const LARGE = {
  ...SHIMMED,
  'shared/boot.ts': names.map((name) => `import './parts/${name}';`).join('\n'),
  ...Object.fromEntries(names.map((name, index) => [`shared/parts/${name}.ts`, index % 100 ? '' : CALLER])),
};

it('lands every use on the shim, from disk and from a commit', async () => {
  const { dir } = gitRepo(LARGE);
  for (const ref of [[], ['--ref', 'HEAD']]) {
    const [tracked] = JSON.parse((await shimboard(['scan', dir, '--json', '--no-cache', ...ref])).stdout).packages;
    expect(tracked.status).toBe('shimmed');
    expect(tracked.uses.map(({ ios, android }) => `${ios.kind} ${android.kind}`)).toEqual(Array(7).fill('shim shim'));
  }
});

it('is not stopped by what the config would do for an import that is never loaded', async () => {
  const loops = `const redirect = config.resolver.resolveRequest;
    config.resolver.resolveRequest = (context, name, platform) => {
      while (name === './trap');
      return redirect(context, name, platform);
    };`;
  const config = REDIRECT.replace('module.exports', `${loops}\nmodule.exports`);
  const scan = await scanFiles({
    ...LARGE,
    'expo-bridge/metro.config.js': config,
    'shared/dead.ts': "import './trap';",
  });
  expect(scan.of(SPLASH).status).toBe('shimmed');
  expect(scan.finding('config-stopped')).toBeUndefined();
});
