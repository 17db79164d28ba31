import { beforeAll, expect, test } from 'vitest';
import { bundlerFor } from '@/lib/metro/bundler';
import { projectOf } from '@/lib/metro/project';
import { contextOf } from '@/lib/metro/resolver/context';
import { resolve, UNCACHED } from '@/lib/metro/resolver/resolve';
import { prepareSandbox } from '@/lib/sandbox/engine';
import { PLATFORMS } from '@/lib/status/status';
import { APP, generate } from '@/scripts/verify/metro/layout';
import { movableView, viewOf } from '../support/view';

beforeAll(prepareSandbox);

const TOOLCHAINS = [
  { cli: 'expo', sdk: 54, metro: 83, reactNative: '0.81.5' },
  { cli: 'expo', sdk: 59, metro: 88, reactNative: '0.89.0' },
];

test('plain, cached and incremental answers are equal while one generated project turns into the next', () => {
  const { view: moving, change } = movableView({});
  let files = {};
  for (let seed = 0; seed < Number(process.env.RUNS ?? 30); seed++) {
    const project = generate(seed, TOOLCHAINS[(seed >> 2) % 2]);
    // Half of the paths change at a time, so that some results have to survive.
    const paths = Object.keys({ ...files, ...project.files }).filter((path) => seed === 0 || (path.length + seed) % 2);
    const changes = Object.fromEntries(paths.map((path) => [path, project.files[path] ?? null]));
    change(changes);
    files = Object.fromEntries(Object.entries({ ...files, ...changes }).filter(([, text]) => text !== null));

    const requests = project.imports.flatMap((each) => PLATFORMS.map((platform) => ({ ...each, platform })));
    const [plainView, cachedView] = [viewOf(files), viewOf(files)];
    const plain = requests.map(({ importer, specifier, platform }) =>
      resolve(contextOf(projectOf(plainView, APP, 'expo'), platform, UNCACHED), importer, specifier),
    );
    const [cached, incremental] = [cachedView, moving].map((view) => {
      const bundler = bundlerFor(view, APP, { cli: 'expo' });
      const redirects = bundler.redirects('react-native-share', project.imports.slice(0, 1));
      return {
        resolutions: requests.map(({ importer, specifier, platform }) =>
          bundler.resolve(importer, specifier, platform),
        ),
        redirects: redirects.map(({ resolve: _, ...redirect }) => redirect),
      };
    });
    expect(cached.resolutions).toEqual(plain);
    expect(incremental).toEqual(cached);
    moving.sweep();
    for (const view of [plainView, cachedView]) view.dispose();
  }
});
