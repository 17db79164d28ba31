// The legacy app's patches, for the packages that the bridge installs at the same version.
import { isPlatformPackage } from '@/lib/catalog/platform';
import { fieldsOf } from '@/lib/input/json-values';
import { listed } from '@/lib/input/wording';
import { lockOf } from '@/lib/install/install';
import { installedPackage } from '@/lib/install/installed';
import { patchesOf, type AppPatch } from '@/lib/native/patches';
import { childOf, isInside, nameOf } from '@/lib/repo/paths';
import type { Bridge, Part } from './bridge';

export interface CarriedPatch {
  package: string;
  /** Relative to the bridge. */
  file: string;
  /** patch-package, Yarn's `patch:` protocol, or the `patchedDependencies` of pnpm and Bun. */
  tool: 'patch-package' | 'protocol' | 'listed';
}

export function patchesPart(bridge: Bridge, names: string[], dropped: string[]): Part & { patches: CarriedPatch[] } {
  const { view, legacy, versions } = bridge;
  const isAsItWas = (name: string): boolean => {
    const pinned = versions.get(name);
    return pinned ? pinned === installedPackage(view, legacy.folder, name)?.version : !isPlatformPackage(name);
  };
  const direct = names.filter(isAsItWas);
  const present = new Set([
    ...direct,
    ...lockOf(view, legacy.install).broughtBy(direct.filter((name) => !isPlatformPackage(name))),
  ]);
  const applies = ({ package: name }: AppPatch): boolean =>
    present.has(name) && isAsItWas(name) && !dropped.includes(name);

  const all = patchesOf(view, legacy.folder);
  const copied = all.filter((patch) => applies(patch) && needsCopy(bridge, patch));
  const patches = copied.map((patch) => ({
    package: patch.package,
    file: `patches/${nameOf(patch.file)}`,
    tool: toolOf(bridge, patch),
  }));
  const files = copied.map(({ file }) => ({
    path: childOf(bridge.folder, `patches/${nameOf(file)}`),
    code: view.text(file) ?? '',
  }));
  const outdated = all.filter((patch) => !applies(patch) && names.includes(patch.package)).map(({ file }) => file);
  const left = `The SDK has other versions than these patches are for. See whether each is still needed: ${listed(outdated, 12)}.`;
  return { files, patches, left: outdated.length > 0 ? [left] : [] };
}

/** What a workspace applies at its root reaches the bridge too, unless Yarn keeps the bridge's copies apart. */
function needsCopy(bridge: Bridge, patch: AppPatch): boolean {
  const { legacy, inWorkspace } = bridge;
  if (!inWorkspace) return true;
  if (toolOf(bridge, patch) === 'protocol')
    return legacy.manifest.installs[patch.package]?.startsWith('patch:') ?? false;
  const isAppsOwn = legacy.folder !== legacy.install.root && isInside(legacy.folder, patch.file);
  return toolOf(bridge, patch) === 'patch-package' && (isAppsOwn || legacy.install.manager === 'yarn');
}

function toolOf({ legacy }: Bridge, { file }: AppPatch): CarriedPatch['tool'] {
  const ranges = [legacy.manifest.installs, fieldsOf(legacy.manifest.json.resolutions), legacy.install.overrides];
  const isProtocol = (range: unknown): boolean => /^patch:/.test(String(range)) && String(range).includes(nameOf(file));
  if (ranges.flatMap((table) => Object.values(table)).some(isProtocol)) return 'protocol';
  return /\+\d/.test(nameOf(file)) ? 'patch-package' : 'listed';
}

/** A `patch:` range with the bridge's copy of its patch. Null when that was not copied. */
export function withCopiedPatch(range: string, patches: CarriedPatch[]): string | null {
  const patch = patches.find(({ file }) => range.includes(nameOf(file)));
  return patch ? range.replace(/#.*/, () => `#./${patch.file}`) : null;
}
