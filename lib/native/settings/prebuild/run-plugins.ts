// Runs an app config that is a program, and the repository's own plugins, in the sandbox and against a draft.
import { isInside, nameOf, relativeTo } from '@/lib/repo/paths';
import { mounted, unmounted } from '@/lib/sandbox/mount';
import { Sandbox } from '@/lib/sandbox/sandbox';
import { pluginFile } from '@/lib/native/plugins/local-plugin';
import { localPackageFolder } from '@/lib/native/local-packages';
import { packageNameOf } from '@/lib/repo/manifest';
import { dictionaryOf, type Dictionary, type Value } from '../setting';
import { doubtAll, modCovers } from './doubts';
import type { Draft } from './draft';
import { MOD_RESULTS } from './mod-results';
import { applyPackagePlugin } from './recorded-plugins';

/** The file of a plugin that the repository holds. Null for a package's, and for one that is missing. */
export function localPluginFile({ view, root }: Draft, specifier: string): string | null {
  const name = packageNameOf(specifier);
  const folder = name === null ? root : localPackageFolder(view, root, name);
  return folder === null
    ? null
    : pluginFile(view, folder, name === null ? specifier : `.${specifier.slice(name.length)}`);
}

/**
 * @param program The app config, if it is a program.
 * @param begin Applies the config's own keys, once the plugins have changed them and before any mod runs.
 */
export function runPlugins(
  draft: Draft,
  program: string | null,
  base: Dictionary,
  begin: (config: Dictionary) => void,
): void {
  const sandbox = new Sandbox(draft.view, {
    cwd: draft.root,
    program: 'native/settings/prebuild/guest/plugins.entry.js',
  });
  const { services } = sandbox;
  let hasBegun = false;
  services.set('begin', (config) => {
    if (!hasBegun) begin(dictionaryOf(config));
    hasBegun = true;
  });
  services.set('pluginFile', (specifier) => {
    const file = localPluginFile(draft, String(specifier));
    return file && mounted(file);
  });
  services.set('packagePlugin', (name, options) => applyPackagePlugin(draft, String(name), options as Value));
  services.set('readMod', (mod) => MOD_RESULTS.get(String(mod))?.read(draft));
  services.set('writeMod', (mod, results) => MOD_RESULTS.get(String(mod))?.write(draft, results as Value));
  services.set('doubt', (plugin, mod) => {
    const name = /^[\w@./-]{1,120}$/.test(String(plugin)) ? `the plugin ${plugin}` : 'a plugin in the app config';
    const because = `${name} could not be followed to its end, and may give it`;
    draft.doubts.push(
      mod
        ? {
            because,
            covers: (setting) => modCovers(String(mod), setting),
            overwrites: !/dangerous|finalized|xcodeproj/.test(String(mod)),
          }
        : doubtAll(because),
    );
  });
  serveXcodeProject(sandbox, draft);
  serveFiles(sandbox, draft);
  try {
    const answer = sandbox.load('prebuild', program && mounted(program), base);
    if (!('failure' in answer)) return;
    if (!hasBegun) begin(base);
    draft.doubts.push(doubtAll(`the app config or one of its plugins could not be run: ${answer.failure.message}`));
  } finally {
    sandbox.dispose();
  }
}

function serveXcodeProject({ services }: Sandbox, draft: Draft): void {
  services.set('addFramework', (name) => draft.frameworks.push(nameOf(String(name))));
  services.set('addScriptPhase', (name, script) =>
    draft.scriptPhases.push({ name: String(name), script: String(script) }),
  );
  services.set('addResource', (absolute) => {
    const source = unmounted(String(absolute));
    const path = generatedPath(draft, absolute) ?? `ios/app/${nameOf(source)}`;
    if (generatedPath(draft, absolute) === null && draft.view.kind(source) === 'file') draft.copy(source, path);
    draft.bundled.push(path);
  });
}

/** The draft's path for one inside the folders that prebuild generates. */
function generatedPath({ root }: Draft, absolute: unknown): string | null {
  const path = relativeTo(root, unmounted(String(absolute)));
  return isInside('ios', path) || isInside('android', path) ? path : null;
}

/** Plugins see the draft in place of ios/ and android/, and can write nowhere else. */
function serveFiles({ services }: Sandbox, draft: Draft): void {
  const overlay = (name: string, answer: (path: string, absolute: unknown) => unknown): void => {
    const inRepository = services.get(name);
    services.set(name, (absolute, ...rest) => {
      const path = generatedPath(draft, absolute);
      return path === null ? inRepository?.(absolute, ...rest) : answer(path, absolute);
    });
  };
  overlay('stat', (path, absolute) => ({ kind: draft.kind(path), path: absolute, link: false }));
  overlay('list', (path) => draft.list(path));
  overlay('read', (path) => draft.text(path));
  const change = (name: string, apply: (path: string, detail: unknown) => void): unknown =>
    services.set(name, (absolute, detail) => {
      const path = generatedPath(draft, absolute);
      if (path !== null) apply(path, detail);
      return path !== null;
    });
  change('write', (path, text) => draft.write(path, String(text)));
  change('remove', (path) => draft.remove(path));
  change('copy', (path, from) => {
    const generated = generatedPath(draft, from);
    if (generated === null) draft.copy(unmounted(String(from)), path);
    else draft.write(path, draft.text(generated) ?? '');
  });
}
