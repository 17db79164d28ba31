import { reactNativeFor } from '@/lib/catalog/platform';
import { lineOf } from '@/lib/input/lines';
import { childOf } from '@/lib/repo/paths';
import type { RepoView } from '@/lib/repo/view';
import type { NativeReport } from './schema';

/** The major and minor number of a version or a range, such as [0, 81] for "^0.81.5". Null for "*" or a URL. */
export function releaseOf(version: string | null): [number, number] | null {
  const match = /^(?:(?:npm|patch):(?:@?[^@]+@)(?:npm(?::|%3A))?)?[\s^~=v>]*(\d+)(?:\.(\d+))?/.exec(version ?? '');
  return match && [Number(match[1]), Number(match[2] ?? 0)];
}

export function compareVersions(
  view: RepoView,
  appRoot: string,
  expo: string | null,
  reactNative: string | null,
): NonNullable<NativeReport['versions']> {
  const sdk = releaseOf(expo)?.[0] ?? null;
  const expected = sdk === null ? null : reactNativeFor(sdk);
  const release = releaseOf(reactNative)?.join('.');
  // SDK 51 and 52 each gained support for the next React Native release.
  const alsoSupported = sdk === 51 ? '0.75' : sdk === 52 ? '0.77' : null;
  const match = expected && release ? release === expected || release === alsoSupported : null;
  const file = childOf(appRoot, 'package.json');
  const line = lineOf(view.text(file), /"react-native"\s*:\s*"/) ?? 1;
  return { sdk, reactNative, expected, match, declaredIn: { file, line } };
}
