// React, and a package with native code, must be in the bundle once, as the copy that the Expo app links.
import { counted, listed } from '@/lib/input/wording';
import { dependenciesOf } from '@/lib/install/dependencies';
import { installedPackage } from '@/lib/install/installed';
import { packageOnPath } from '@/lib/install/virtual-path';
import type { Bundler } from '@/lib/metro/types';
import { packageNameOf } from '@/lib/repo/manifest';
import { childOf } from '@/lib/repo/paths';
import { bundleBit } from '@/lib/source/bundles';
import { summaryOf } from '@/lib/source/summary';
import type { Finding, Site } from '@/lib/status/finding';
import { PLATFORMS, type Platform } from '@/lib/status/status';
import type { Analysis } from '../analysis';
import { edgesIn } from '../graph/edges';
import { graphOf } from '../graph/graph';
import { nativePackages } from '../packages/nativeness';
import { pasteable } from '@/lib/metro/form/snippet';

const REACT = ['react', 'react-native'];

/** One copy in the bundle, and the import that brings it there. */
interface BundledCopy extends Site {
  folder: string;
  /** The package that this import loads, when it is that one which depends on the copy. */
  through: string | null;
}

export function needsSingleCopy(analysis: Analysis, name: string): boolean {
  return REACT.includes(name) || nativePackages(analysis).has(name) || analysis.bundler?.hasNativeCode(name) === true;
}

export function packageCopyFindings(analysis: Analysis, { name }: { name: string }): Finding[] {
  const finding = copyFindings(analysis).get(name);
  return finding ? [finding] : [];
}

/** By package name. */
export function copyFindings(analysis: Analysis): ReadonlyMap<string, Finding> {
  return analysis.view.memo('copy-findings', () => {
    const { bundler, layout } = analysis;
    const findings = new Map<string, Finding>();
    if (!bundler || layout.expo === null) return findings;
    for (const [name, copies] of bundledCopies(analysis, bundler, layout.expo)) {
      const finding = findingFor(analysis, bundler, name, copies);
      if (finding) findings.set(name, finding);
    }
    return findings;
  });
}

function findingFor(analysis: Analysis, bundler: Bundler, name: string, copies: BundledCopy[]): Finding | null {
  const linked = bundler.linkedCopy(name);
  const isReact = REACT.includes(name);
  const expected = linked ?? (isReact ? copies[0]?.folder : undefined);
  const stray = copies.find(({ folder }) => folder !== expected);
  if (expected === undefined || !stray) return null;

  const describe = (folder: string): string => {
    const version = installedPackage(analysis.view, folder, name)?.version;
    return version ? `${folder} (${version})` : folder;
  };
  const through = stray.through ? ` ${stray.through} brings in ${stray.folder}.` : '';
  const fix = pasteable(bundler.snippet({ singleCopies: [name] }));
  const finding = { severity: 'error', file: stray.file, line: stray.line, fix } as const;
  const folders = copies.map(({ folder }) => folder);
  if (isReact) {
    // Expo's own packages import it too, and get the app's copy.
    const all = [...new Set([expected, ...folders])];
    const versions = all.map((folder) => installedPackage(analysis.view, folder, name)?.version ?? 'unknown');
    const held = `The Expo bundle holds ${counted(all.length, 'copy', 'copies')} of ${name}: ${listed(all)}.`;
    return {
      ...finding,
      code: 'duplicate-react',
      message: `${held} Their versions are ${listed(versions)}.${through}`,
    };
  }
  const bundled = folders.length > 1 ? `${folders.length} copies of ${name}:` : `the JavaScript of ${name} from`;
  const message = `The Expo bundle holds ${bundled} ${listed(folders.map(describe))}. The app links the native code of ${describe(expected)}.${through}`;
  return { ...finding, code: 'native-copy-mismatch', message };
}

/** The copies that the app's code imports, and those that the packages which it imports depend on. */
function bundledCopies(analysis: Analysis, bundler: Bundler, app: string): Map<string, BundledCopy[]> {
  const { view } = analysis;
  const copies = new Map<string, BundledCopy[]>();
  const seen = new Set<string>();

  const follow = (
    importer: string,
    specifier: string,
    platform: Platform,
    site: Site,
    through: string | null,
  ): void => {
    const name = packageNameOf(specifier);
    const landing = name && bundler.resolve(importer, specifier, platform);
    if (!name || !landing || landing.kind !== 'package' || seen.has(landing.path)) return;
    seen.add(landing.path);
    const { path: folder } = landing;
    const isNamedCopy = packageOnPath(folder)?.name === name;
    if (isNamedCopy && needsSingleCopy(analysis, name)) {
      copies.set(name, [...(copies.get(name) ?? []), { ...site, folder, through }]);
    }
    // A package's dependencies may be tools that it never imports, so only another app's are followed to the end.
    const isAppsOwn = folder === bundler.linkedCopy(name);
    if (through !== null && isAppsOwn) return;
    for (const dependency of dependenciesOf(view, folder)) {
      if (isAppsOwn && !needsSingleCopy(analysis, dependency)) continue;
      follow(childOf(folder, 'index.js'), dependency, platform, site, through ?? name);
    }
  };

  for (const [file, loaded] of graphOf(analysis, app).loaded) {
    const { packages } = edgesIn(view, app)(file);
    for (const { specifier, line, bundles } of summaryOf(view, file).imports) {
      if (!packages.includes(specifier)) continue;
      const platform = PLATFORMS.find((each) => loaded & bundles & bundleBit(bundler.cli, each));
      if (platform) follow(file, specifier, platform, { file, line }, null);
    }
  }
  return copies;
}
