// What carrying some settings adds to the Expo app, gathered before any of it is written.
import { blobId } from '@/lib/repo/blob-id';
import { childOf, extensionOf, isInside, relativeTo } from '@/lib/repo/paths';
import type { RepoView } from '@/lib/repo/view';
import type { Platform } from '@/lib/status/status';
import type { ExpoApp } from '../prebuild/work-out';
import type { ProjectFiles } from '../project-files';
import { dictionaryOf, listOf, type Dictionary, type Setting, type Value } from '../setting';
import { additionTo, merged, own, pluginName, type PluginEntry } from './config-change';

/** A setting, and the files of the project that it is from. */
export interface Carried {
  setting: Setting;
  files: ProjectFiles;
}

export class Changes {
  /** By their path in the Expo app. */
  readonly files = new Map<string, string | Uint8Array>();
  readonly schemes: Record<Platform, string[]> = { ios: [], android: [] };
  readonly fonts: Record<Platform, string[]> = { ios: [], android: [] };
  /** Those that need a local plugin. */
  readonly local: Carried[] = [];
  private patch: Value = {};
  private readonly entries = new Map<string, Value | undefined>();

  /** @param current The app config as it evaluates now. */
  constructor(
    readonly view: RepoView,
    readonly app: ExpoApp,
    readonly current: Dictionary,
  ) {}

  get config(): Dictionary {
    return dictionaryOf(additionTo(this.current, this.patch));
  }

  get plugins(): PluginEntry[] {
    return [...this.entries].flatMap(([name, options]): PluginEntry[] => {
      const listed = listOf(this.current.plugins).find((entry) => pluginName(entry) === name);
      const added = options && additionTo(listOf(listed)[1], options);
      return added ? [[name, dictionaryOf(added)]] : listed ? [] : [name];
    });
  }

  /** What the config has at a path such as "ios.buildNumber", or is about to get. */
  get(path: string): Value | undefined {
    return path
      .split('.')
      .reduce<Value | undefined>((value, key) => own(dictionaryOf(value), key), merged(this.current, this.patch));
  }

  /** A value that the team wrote stays. */
  set(path: string, value: Value): void {
    this.patch = merged(this.patch, nested(path, value));
  }

  addPlugin(name: string, option?: string, value: Value = true): void {
    const options = this.entries.get(name);
    this.entries.set(name, option === undefined ? options : merged(options, nested(option, value)));
  }

  /** The path for the app config. A file that the Expo app has, outside its native folders, is not copied. */
  copy(from: ProjectFiles, source: string, wanted: string): string {
    const { view, app } = this;
    const isNative = ['ios', 'android'].some((folder) => isInside(childOf(app.root, folder), source));
    const isThere =
      isInside(app.root, source) &&
      !isNative &&
      view.kind(source) === 'file' &&
      view.contentId(source) === from.contentId(source);
    return `./${isThere ? relativeTo(app.root, source) : this.addFile(wanted, from.bytes(source) ?? '')}`;
  }

  /** Takes another name if a different file has this one. */
  addFile(wanted: string, content: string | Uint8Array): string {
    const idOf = (each: string | Uint8Array | undefined): string | null =>
      each === undefined ? null : blobId(Buffer.from(each));
    const extension = extensionOf(wanted);
    for (let number = 1; ; number++) {
      const path = number === 1 ? wanted : `${wanted.slice(0, wanted.length - extension.length)}-${number}${extension}`;
      const inApp = childOf(this.app.root, path);
      if (this.view.contentId(inApp) === idOf(content) || idOf(this.files.get(path)) === idOf(content)) return path;
      if (this.view.kind(inApp) !== null || this.files.has(path)) continue;
      this.files.set(path, content);
      return path;
    }
  }
}

function nested(path: string, value: Value): Value {
  return path.split('.').reduceRight<Value>((inner, key) => ({ [key]: inner }), value);
}
