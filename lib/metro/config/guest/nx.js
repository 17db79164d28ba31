// Nx's `withNxMetro` watches the whole workspace. It puts its own `resolveRequest`, which falls back on tsconfig
// paths, in place of the config's.
import { host, notes } from '@/lib/sandbox/guest/host.js';
import { mergeConfig } from './defaults.js';
import { standIn } from './stand-ins.js';

function withNxMetro(given, options = {}) {
  const { root, paths } = host('nxWorkspace');
  const targetsOf = (name) =>
    paths.flatMap(([key, targets]) => {
      const [start, end] = key.split('*');
      if (end === undefined) return key === name ? targets : [];
      const matches = name.startsWith(start) && name.endsWith(end);
      return matches
        ? targets.map((target) => target.replace('*', name.slice(start.length, name.length - end.length)))
        : [];
    });
  function resolveRequest(context, name, platform) {
    let miss;
    for (const candidate of [name, ...targetsOf(name)]) {
      try {
        return context.resolveRequest(context, candidate, platform);
      } catch (error) {
        if (error?.code !== 'UNRESOLVED') throw error;
        miss = error;
      }
    }
    throw miss;
  }
  return Promise.resolve(given).then((config) => {
    notes.replacedResolver = Boolean(config.resolver?.resolveRequest);
    const resolver = { resolveRequest, nodeModulesPaths: [root + '/node_modules'] };
    return mergeConfig(config, { resolver, watchFolders: [root, ...(options.watchFolders ?? [])] });
  });
}
standIn(['@nx/expo', '@nx/react-native', '@nrwl/expo', '@nrwl/react-native'], { withNxMetro });
