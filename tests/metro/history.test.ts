import { beforeAll, expect, test } from 'vitest';
import { bundlerFor } from '@/lib/metro/bundler';
import { prepareSandbox } from '@/lib/sandbox/engine';
import { movableView } from '../support/view';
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
