// The icons that a user can choose in place of the app's own. Xcode adds them to Info.plist as it builds.
import { nameOf } from '@/lib/repo/paths';
import type { ProjectReader } from '../project-files';
import type { Setting } from '../setting';
import type { IosProject } from './ios-project';

export const ALTERNATE_ICONS = 'ASSETCATALOG_COMPILER_ALTERNATE_APPICON_NAMES';
const MAIN_ICON = /\bASSETCATALOG_COMPILER_APPICON_NAME\s*=\s*"?([^";\n]+)/g;

export function alternateIconSettings(reader: ProjectReader, { buildSettings, resources }: IosProject): Setting[] {
  const all = buildSettings.get('ASSETCATALOG_COMPILER_INCLUDE_ALL_APPICON_ASSETS');
  const site = all?.value === 'YES' ? all : buildSettings.get(ALTERNATE_ICONS);
  if (!site) return [];
  const main = buildSettings.get('ASSETCATALOG_COMPILER_APPICON_NAME')?.value ?? 'AppIcon';
  // Such as a beta's icon, which is in the same catalogue.
  const ofVariants = [...(reader.files.text(site.file) ?? '').matchAll(MAIN_ICON)].map(([, name]) => name);
  const names =
    site === all
      ? iconNames(reader, resources).filter((name) => !ofVariants.includes(name))
      : (site.value.match(/[^\s"]+/g) ?? []);
  const value = [...new Set(names)].filter((name) => name !== main && name !== '$(inherited)');
  if (value.length === 0) return [];
  const { file, line } = site;
  return [
    { platform: 'ios', kind: 'build-setting', key: ALTERNATE_ICONS, label: 'Alternate app icons', file, line, value },
  ];
}

function iconNames(reader: ProjectReader, resources: string[]): string[] {
  const inCatalogs = resources.filter((path) => path.endsWith('.xcassets')).flatMap((path) => reader.under(path));
  return [
    ...inCatalogs.flatMap((file) => /([^/]+)\.appiconset\//.exec(file)?.[1] ?? []),
    ...resources.flatMap((path) => /^(.+)\.icon$/.exec(nameOf(path))?.[1] ?? []),
  ];
}
