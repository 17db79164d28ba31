// The settings of one of the legacy app's native projects.
import { lineOf } from '@/lib/input/lines';
import { childOf, nameOf } from '@/lib/repo/paths';
import type { RepoView } from '@/lib/repo/view';
import type { Platform } from '@/lib/status/status';
import { androidSettings } from './android/android-settings';
import { readIosProject } from './ios/ios-project';
import { iosSettings } from './ios/ios-settings';
import { ASSOCIATED_DOMAINS } from './prebuild/app-config';
import { ProjectReader, type ProjectFiles, type Unreadable } from './project-files';
import { idOf, listOf, Unsettled, type Setting } from './setting';

export interface LegacyProject {
  platform: Platform;
  folder: string;
  files: ProjectFiles;
  settings: Setting[];
  unreadable: Unreadable[];
  /** The last commit that had it, once it has left git. */
  commit?: string;
}

export function readLegacyProject(view: RepoView, appRoot: string, platform: Platform): LegacyProject {
  return view.memo(`native:legacy-project:${platform}:${appRoot}`, () => {
    const folder = childOf(appRoot, platform);
    const reader = new ProjectReader(withoutIgnored(view));
    const found =
      platform === 'ios' ? iosSettings(reader, readIosProject(reader, folder)) : androidSettings(reader, folder);
    // What such a file holds is open until it can be read.
    const unread = reader.unreadable.map(({ because, ...site }): Setting => ({
      platform,
      kind: 'unreadable-file',
      key: nameOf(site.file),
      ...site,
      value: new Unsettled(because),
    }));
    const settings = new Map(
      [...found.flatMap((setting) => eachDomain(reader.files, setting)), ...impliedBy(found), ...unread].map(
        (setting) => [idOf(setting), setting],
      ),
    );
    return { platform, folder, files: reader.files, settings: [...settings.values()], unreadable: reader.unreadable };
  });
}

/** A scan of a checkout must not differ from that of its commit, whatever a build has left beside the files. */
function withoutIgnored(view: RepoView): ProjectFiles {
  const isIgnored = (path: string): boolean => {
    const real = view.kind(path) === 'file' ? view.realPath(path) : null;
    return real !== null && !view.filesNamed(nameOf(real)).includes(real);
  };
  return {
    kind: (path) => (isIgnored(path) ? null : view.kind(path)),
    list: (folder) => view.list(folder).filter((name) => !isIgnored(childOf(folder, name))),
    text: (path) => (isIgnored(path) ? null : view.text(path)),
    bytes: (path) => (isIgnored(path) ? null : view.bytes(path)),
    contentId: (path) => view.contentId(path),
  };
}

/** Each associated domain is a setting, since apps keep one and give up another. Its place in the list names it. */
function eachDomain(files: ProjectFiles, setting: Setting): Setting[] {
  const { key, value, written, file } = setting;
  if (key !== ASSOCIATED_DOMAINS || !Array.isArray(value) || value.length < 2) return [setting];
  return value.map((domain, index) => ({
    ...setting,
    ...(index > 0 && { qualifier: String(index + 1) }),
    label: `${key} (${index + 1} of ${value.length})`,
    line: lineOf(files.text(file), `>${domain}<`) ?? setting.line,
    value: [domain],
    written: [listOf(written)[index] ?? domain],
  }));
}

/** What an app has by leaving a key out, where prebuild or an app config would put one in. */
function impliedBy(settings: Setting[]): Setting[] {
  const implied = (kind: Setting['kind'], key: string, value: string, more: Partial<Setting> = {}): Setting[] => {
    const neighbour = settings.find((each) => each.kind === kind);
    if (!neighbour || settings.some((each) => each.kind === kind && each.key === key)) return [];
    return [{ platform: neighbour.platform, kind, key, file: neighbour.file, line: 1, value, ...more }];
  };
  return [
    ...implied('info-plist', 'UIUserInterfaceStyle', 'Automatic', {
      label: 'UIUserInterfaceStyle (follows dark mode)',
    }),
    ...implied('activity-attribute', 'android:screenOrientation', 'unspecified', { template: true }),
  ];
}
