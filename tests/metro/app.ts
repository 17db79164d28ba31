import { bundlerFor } from '@/lib/metro/bundler';
import type { Resolution } from '@/lib/metro/types';
import type { RepoView } from '@/lib/repo/view';
import type { Platform } from '@/lib/status/status';
import type { Files } from '../support/scratch';
import { viewOf } from '../support/view';

export const EXPO_54 = { expo: '~54.0.0', 'react-native': '0.81.5', typescript: '5.9.0' };

/** An Expo app in app/ that installs the package `old`, and has a shim for it. */
export const APP: Files = {
  'app/package.json': { main: 'index.js', dependencies: { ...EXPO_54, old: '1.0.0' } },
  'app/index.js': "import 'old';",
  'app/shims/old.ts': '',
};

export const TO_SHIM = `(context, name, platform) => context.resolveRequest(context, name === 'old' ? __dirname + '/shims/old' : name, platform)`;

export function configured(statements: string) {
  return `const path = require('path');
const config = require('expo/metro-config').getDefaultConfig(__dirname);
${statements}
module.exports = config;`;
}

export function short(landing: Resolution) {
  return 'path' in landing ? landing.path : landing.kind;
}

export function open(view: RepoView, root = 'app') {
  const bundler = bundlerFor(view, root);
  const entry = root === '.' ? 'index.js' : `${root}/index.js`;
  return {
    view,
    bundler,
    lands: (specifier: string, importer = entry, platform: Platform = 'ios') =>
      short(bundler.resolve(importer, specifier, platform)),
    redirects: (name: string, importer = entry) =>
      bundler.redirects(name, [{ importer, specifier: name }]).map(({ mechanism, target }) => `${mechanism} ${target}`),
    codes: () => bundler.findings().map(({ code }) => code),
  };
}

export const app = (files: Files) => open(viewOf({ ...APP, ...files }));

export const withConfig = (statements: string, files: Files = {}) =>
  app({ 'app/metro.config.js': configured(statements), ...files });
