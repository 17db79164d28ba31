import type { Carried } from './changes';
import type { PluginSource } from './plugin-source';

export function iosMods(source: PluginSource, carried: Carried[], copy: (from: Carried, file: string) => void): void {
  const frameworks = carried.filter(({ setting }) => setting.kind === 'framework').map(({ setting }) => setting.key);
  const bundled = carried.filter(({ setting }) => setting.kind === 'bundled-file');
  for (const each of bundled) for (const file of each.setting.files ?? []) copy(each, file);
  const addFrameworks = (): string =>
    `for (const framework of ${source.constant('FRAMEWORKS', frameworks)}) mod.modResults.addFramework(framework);`;
  const addFiles = [
    `const folder = ${source.folder};`,
    'const project = mod.modResults;',
    "IOSConfig.XcodeUtils.ensureGroupRecursively(project, 'Resources');",
    "for (const name of fs.readdirSync(folder).filter((each) => !each.startsWith('.'))) {",
    '  const filepath = path.relative(mod.modRequest.platformProjectRoot, path.join(folder, name));',
    "  IOSConfig.XcodeUtils.addResourceFileToGroup({ filepath, groupName: 'Resources', project, isBuildFile: true });",
    '}',
  ];
  source.addMod('withXcodeProject', [
    ...(frameworks.length > 0 ? [addFrameworks()] : []),
    ...(bundled.length > 0 ? addFiles : []),
  ]);
}
