// Stand-ins for the few ways of adding to an Xcode project that can be followed. Any other use of it throws.
import { host, nothing } from '@/lib/sandbox/guest/host.js';
import { nodePath } from '@/lib/sandbox/guest/path.js';
import { partly } from '@/lib/sandbox/guest/unknown.js';

export const xcodeProject = {
  getFirstTarget: () => ({ uuid: 'app' }),
  addFramework: (name) => void host('addFramework', name),
  addBuildPhase(_files, type, name, _target, options) {
    if (type !== 'PBXShellScriptBuildPhase') throw new Error('Only script phases are followed');
    host('addScriptPhase', name, options.shellScript);
  },
};

export const iosConfig = partly('@expo/config-plugins', {
  XcodeUtils: partly('@expo/config-plugins', {
    getProjectName: () => 'app',
    ensureGroupRecursively: nothing,
    addResourceFileToGroup({ filepath, project }) {
      host('addResource', nodePath.resolve('ios', filepath));
      return project;
    },
  }),
});
