// The native projects that prebuild would generate, while the app config and the plugins are applied to them.
import { createHash } from 'node:crypto';
import { childOf, joinPath } from '@/lib/repo/paths';
import type { RepoView } from '@/lib/repo/view';
import type { Platform } from '@/lib/status/status';
import { parseXml } from '../formats/xml';
import type { ProjectFiles } from '../project-files';
import { listOf, type Dictionary, type Kind, type Value } from '../setting';
import type { Doubt } from './doubts';
import { PATHS, templateFiles, templateInfoPlist } from './template';
import { childList, named, printNode, toNode, type XmlNode } from './xml-nodes';

export interface ManifestParts {
  manifest: XmlNode;
  application: XmlNode;
  activity: XmlNode;
}

export class Draft implements ProjectFiles {
  /** The app config, as its plugins left it. */
  config: Dictionary = {};
  infoPlist: Dictionary;
  entitlements: Dictionary = {};
  podfileProperties: Dictionary = {};
  privacyManifest: Dictionary = {};
  readonly buildSettings = new Map<string, string>();
  /** Translations of Info.plist, by language. */
  readonly translations = new Map<string, Dictionary>();
  /** The files of the draft that the iOS app copies into its bundle. */
  readonly bundled: string[] = [];
  readonly frameworks: string[] = [];
  readonly scriptPhases: { name: string; script: string }[] = [];
  /** Images are never compared: it counts that the config gives one. */
  readonly images: { platform: Platform; kind: Kind }[] = [];
  /** The packages whose plugins apply. */
  readonly plugins = new Set<string>();
  readonly doubts: Doubt[] = [];
  /** By a path such as android/app/build.gradle. */
  private readonly files: Map<string, string | { copyOf: string }>;

  /** @param root The Expo app's folder. */
  constructor(
    readonly view: RepoView,
    readonly root: string,
    readonly sdk: number,
  ) {
    this.infoPlist = templateInfoPlist(sdk);
    this.files = templateFiles(sdk);
  }

  write(path: string, text: string): void {
    this.files.set(path, text);
  }

  append(path: string, text: string): void {
    this.write(path, `${this.text(path) ?? ''}\n${text}\n`);
  }

  /** @param source A file of the repository. */
  copy(source: string, path: string): void {
    this.files.set(path, { copyOf: source });
  }

  remove(path: string): void {
    for (const file of this.files.keys()) if (file === path || file.startsWith(`${path}/`)) this.files.delete(file);
  }

  /** The repository's path for one that the app config gives. */
  source(path: unknown): string {
    return joinPath(this.root, String(path));
  }

  editXml(path: string, edit: (root: XmlNode) => void): void {
    const element = parseXml(this.text(path) ?? '<resources/>');
    const root = toNode(element);
    edit(root);
    this.write(path, printNode(element.name, root));
  }

  editManifest(edit: (parts: ManifestParts) => void): void {
    this.editXml(PATHS.manifest, (manifest) => {
      const [application = {}] = childList(manifest, 'application');
      const [activity = {}] = childList(application, 'activity').filter(
        ({ $ }) => $?.['android:name'] === '.MainActivity',
      );
      edit({ manifest, application, activity });
    });
  }

  addUrlScheme(scheme: Value): void {
    this.infoPlist.CFBundleURLTypes = [...listOf(this.infoPlist.CFBundleURLTypes), { CFBundleURLSchemes: [scheme] }];
  }

  addPermission(name: string, attributes: Record<string, string> = {}): void {
    this.editManifest(({ manifest }) => {
      const permissions = childList(manifest, 'uses-permission');
      if (!permissions.some(({ $ }) => $?.['android:name'] === name)) permissions.push(named(name, attributes));
    });
  }

  text(path: string): string | null {
    const file = this.files.get(path);
    return typeof file === 'object' ? this.view.text(file.copyOf) : (file ?? null);
  }

  bytes(path: string): Uint8Array | null {
    const file = this.files.get(path);
    return typeof file === 'object' ? this.view.bytes(file.copyOf) : file === undefined ? null : Buffer.from(file);
  }

  contentId(path: string): string | null {
    const file = this.files.get(path);
    if (typeof file === 'object') return this.view.contentId(file.copyOf);
    return file === undefined ? null : createHash('sha1').update(file).digest('hex');
  }

  kind(path: string): 'file' | 'directory' | null {
    return this.files.has(path) ? 'file' : this.list(path).length > 0 ? 'directory' : null;
  }

  list(folder: string): string[] {
    const prefix = childOf(folder, '');
    const inside = [...this.files.keys()].filter((path) => path.startsWith(prefix));
    return [...new Set(inside.map((path) => path.slice(prefix.length).replace(/\/.*/s, '')))].sort();
  }
}
