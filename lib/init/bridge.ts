// The bridge that is to be made, and the legacy app that it is made for.
import { DEFAULT_SDK, sdkVersions, SUPPORTED_SDKS } from '@/lib/catalog/sdk-versions';
import { InputError } from '@/lib/input/input-error';
import { listed } from '@/lib/input/wording';
import { installOf, type Install } from '@/lib/install/install';
import { bundlerFor } from '@/lib/metro/bundler';
import type { Bundler } from '@/lib/metro/types';
import { readManifest, type Manifest } from '@/lib/repo/manifest';
import { childOf, inNodeModules, isInside, relativeTo } from '@/lib/repo/paths';
import type { RepoView } from '@/lib/repo/view';
import type { Analysis } from '@/lib/scan/analysis';
import { appCandidates } from '@/lib/scan/layout/apps';
import { isOnPrebuild } from '@/lib/scan/packages/can-stay';

export interface Bridge {
  analysis: Analysis;
  view: RepoView;
  folder: string;
  sdk: number;
  /** What the SDK wants of Expo, React Native and each module that it pins. */
  versions: ReadonlyMap<string, string>;
  legacy: { folder: string; manifest: Manifest; bundler: Bundler; install: Install };
  /** The legacy app is in a workspace, which the bridge joins. Otherwise the bridge is installed on its own. */
  inWorkspace: boolean;
}

export interface BridgeFile {
  /** Relative to the repository. */
  path: string;
  code: string | Uint8Array;
}

/** What one step of `init` makes, and what it leaves to the team. */
export interface Part {
  files: BridgeFile[];
  left: string[];
}

export function bridgeFor(analysis: Analysis, folder: string, sdk = DEFAULT_SDK): Bridge {
  const { view, layout } = analysis;
  const versions = sdkVersions(sdk);
  if (!versions) throw new InputError(`--sdk must be one of ${listed(SUPPORTED_SDKS.map(String), 12)}.`);
  refuseStarted(analysis);
  refusePlace(analysis, folder);

  const install = installOf(view, layout.legacy)!;
  const legacy = {
    folder: layout.legacy,
    manifest: readManifest(view, layout.legacy)!,
    bundler: bundlerFor(view, layout.legacy),
    install,
  };
  return { analysis, view, folder, sdk, versions, legacy, inWorkspace: install.members.length > 0 };
}

/** A path of the repository as the bridge's own files name it. */
export function fromBridge({ folder }: Bridge, path: string): string {
  const relative = relativeTo(folder, path);
  return /^\.\.?(?:\/|$)/.test(relative) ? relative : `./${relative}`;
}

export function textFile({ folder }: Bridge, name: string, lines: string[]): BridgeFile {
  return { path: childOf(folder, name), code: `${lines.join('\n')}\n` };
}

export function jsonFile(bridge: Bridge, name: string, value: unknown): BridgeFile {
  return textFile(bridge, name, [JSON.stringify(value, null, 2)]);
}

/** An app that React Native CLI builds can have a bridge, even if it uses some Expo modules already. */
function refuseStarted(analysis: Analysis): void {
  const { expo, legacy, shape } = analysis.layout;
  if (expo === null) return;
  const isBuiltByCli = appCandidates(analysis.view).some((app) => app.folder === legacy && app.cli);
  if (shape === 'in-place' && isBuiltByCli && !isOnPrebuild(analysis)) return;
  const where = expo === '.' ? "at the repository's root" : `in ${expo}`;
  throw new InputError(`There is an Expo app ${where} already. \`shimboard scan\` shows what it still needs.`);
}

function refusePlace({ view, layout }: Analysis, folder: string): void {
  const nativeFolders = ['ios', 'android'].map((name) => childOf(layout.legacy, name));
  const isTaken = view.kind(folder) === 'file' || view.list(folder).some((name) => !name.startsWith('.'));
  if (isTaken) throw new InputError(`${folder} already exists and is not empty. Choose another folder with --out.`);
  if (inNodeModules(`${folder}/`) || nativeFolders.some((native) => isInside(native, folder))) {
    throw new InputError(`${folder} is inside a folder that tools generate. Choose another with --out.`);
  }
}
