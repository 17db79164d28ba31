// Where the SDK's version of a package lacks something that the app uses.
import semver from 'semver';
import { SDK_BREAKS, type SdkBreak } from '@/lib/catalog/sdk-breaks';
import { usedMembers } from '@/lib/contract/used-members';
import { listed } from '@/lib/input/wording';
import { importsOfPackage } from '@/lib/shim/imports';
import type { Bridge } from './bridge';
import { legacyVersion } from './dependencies';

/** The ranges that take the place of the SDK's, and what to say of each break. */
export function heldBack(bridge: Bridge): { ranges: Map<string, string>; left: string[] } {
  const ranges = new Map<string, string>();
  const left = SDK_BREAKS.filter((each) => isCrossed(bridge, each)).flatMap((each) => {
    const used = listed(droppedInUse(bridge, each));
    const release = `${each.package} ${each.major}, which SDK ${bridge.sdk} wants,`;
    const outdated = Object.entries(each.dependents ?? {}).flatMap(([name, range]) => {
      const version = legacyVersion(bridge, name);
      return version && semver.satisfies(version, range)
        ? `Upgrade ${name}: ${release} lacks what ${version} calls.`
        : [];
    });
    if (used === '') return outdated;
    if (!each.holdAt)
      return [...outdated, `Rewrite the uses of ${used}, which fail at run time: ${release} has dropped that.`];
    ranges.set(each.package, each.holdAt);
    return [
      ...outdated,
      `${release} has dropped ${used}. The bridge stays on ${each.holdAt} until you have moved off that.`,
    ];
  });
  return { ranges, left };
}

function isCrossed(bridge: Bridge, { package: name, major }: SdkBreak): boolean {
  const before = legacyVersion(bridge, name);
  const after = semver.coerce(bridge.versions.get(name));
  return before !== null && after !== null && before.major < major && after.major >= major;
}

function droppedInUse({ analysis, view }: Bridge, { package: name, dropped }: SdkBreak): string[] {
  const imports = importsOfPackage(analysis, name);
  const subpaths = imports.map(({ specifier }) => specifier.split('/').at(-1));
  const exports = usedMembers(view, imports).map(({ path }) => path[0]);
  return dropped.filter((each) => subpaths.includes(each) || exports.includes(each));
}
