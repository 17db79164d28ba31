import { beforeAll, expect, test, vi } from 'vitest';
import { bundlerFor } from '@/lib/metro/bundler';
import { prepareSandbox } from '@/lib/sandbox/engine';
import { generate } from '@/scripts/verify/metro/layout';
import { movableView, viewOf } from '../support/view';
import { APP, configured, EXPO_54, open, TO_SHIM } from './app';

beforeAll(prepareSandbox);

test('the bundler and its answers outlast commits that do not bear on them', () => {
  const { view, change } = movableView({
    ...APP,
    'app/metro.config.js': configured(`config.resolver.resolveRequest = ${TO_SHIM};`),
  });
  const first = bundlerFor(view, 'app');
  let computed = 0;
  const ask = () => view.memo('asked', () => [++computed, open(view).lands('old'), open(view).lands('react-native')]);
  ask();
  change({
    'app/package.json': {
      version: '2.0.0',
      main: 'index.js',
      dependencies: { ...EXPO_54, expo: '~54.0.9', old: '2.0.0', added: '1' },
    },
    'app/README.md': '',
    'app/shims/old.ts': 'export {};',
  });
  expect(ask()).toEqual([1, 'app/shims/old.ts', 'app/node_modules/react-native']);
  expect(bundlerFor(view, 'app')).toBe(first);
});

test('walking the sources does without the lockfile, unless a fallback depends on it', () => {
  const lockfile = 'app/package-lock.json';
  const packages = {
    'node_modules/old': { version: '1', dependencies: { brought: '1' } },
    'node_modules/brought': { version: '1' },
  };
  const config = configured("config.resolver.extraNodeModules.brought = __dirname + '/shims/old';");
  const { view } = movableView({ ...APP, [lockfile]: { packages }, 'app/metro.config.js': config });
  const reads = [vi.spyOn(view, 'contentId'), vi.spyOn(view, 'text')];
  const bundler = bundlerFor(view, 'app');
  const kinds = ['old', 'undeclared', './shims/old'].map(
    (name) => bundler.resolveSource('app/index.js', name, 'ios')?.kind,
  );
  expect([
    kinds,
    bundler.redirects('undeclared', []),
    reads.some((spy) => spy.mock.calls.flat().includes(lockfile)),
  ]).toEqual([['package', undefined, 'file'], [], false]);
  expect(bundler.resolveSource('app/index.js', 'brought', 'ios')?.kind).toBe('package');
});

test('what a resolveRequest reads while it runs is tracked', () => {
  const { view, change } = movableView({
    ...APP,
    'app/table.json': {},
    'app/metro.config.js': configured(`config.resolver.resolveRequest = (context, name, platform) =>
      context.resolveRequest(context, require('fs').existsSync('off') ? name : require('./table.json')[name] ?? name, platform);`),
  });
  const landings = [{}, { 'app/table.json': { old: './shims/old' } }, { 'app/off': '' }].map(
    (files) => (change(files), open(view).lands('old')),
  );
  expect(landings).toEqual(['app/node_modules/old', 'app/shims/old.ts', 'app/node_modules/old']);
});

test('a view that moves from one generated project to the next answers as a fresh one does', () => {
  const { view, change } = movableView({});
  let files: Record<string, string> = {};
  for (let step = 0; step < 24; step++) {
    const project = generate(step, 'expo');
    // Half of the paths change at a time, so that some results have to survive.
    const paths = [...new Set([...Object.keys(files), ...Object.keys(project.files)])].filter(
      (path) => step === 0 || (path.length + step) % 2,
    );
    const changes = Object.fromEntries(paths.map((path) => [path, project.files[path] ?? null]));
    change(changes);
    files = Object.fromEntries(
      Object.entries({ ...files, ...changes }).filter((entry): entry is [string, string] => entry[1] !== null),
    );
    const [moved, fresh] = [view, viewOf(files)].map((each) => {
      const { lands, redirects } = open(each);
      return [
        redirects('native-a'),
        project.importers
          .slice(1, 3)
          .map((importer) => project.specifiers.map((specifier) => lands(specifier, importer))),
      ];
    });
    expect(moved).toEqual(fresh);
    view.sweep();
  }
});
