// Exports a bridge for both platforms under `shimboard measure`, and holds each bundle against the scan.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { inNodeModules } from '@/lib/repo/paths';
import { reportSchema, type Report } from '@/lib/reports/schema';
import type { Scan } from '@/lib/scan/schema';
import { isSource } from '@/lib/source/parse';
import { PLATFORMS, STATUSES, type Platform } from '@/lib/status/status';
import { BIN } from '@/tests/support/cli';
import { installedFile, runNode22, runShimboard } from './run';

export interface Bundle {
  platform: Platform;
  /** Hermes bytecode, whose strings are plain. */
  bytes: Buffer;
  sources: string[];
}

const REPORT = '.expo-report.json';

export function exportBridge(bridge: string): void {
  const command = ['node', installedFile(bridge, 'expo', 'bin/cli'), 'export', '--source-maps'];
  runNode22(bridge, BIN, 'measure', '--out', REPORT, '--', ...command);
}

export function verifyBundles(dir: string, bridge: string): Bundle[] {
  const scan: Scan = JSON.parse(runShimboard(dir, 'scan', '--json', '--no-cache'));
  const report = reportSchema.parse(JSON.parse(readFileSync(join(bridge, REPORT), 'utf8')));

  const counts = STATUSES.map((status) => `${scan.packages.filter((each) => each.status === status).length} ${status}`);
  console.log(`  Scan: ${counts.join(', ')}`);
  return PLATFORMS.map((platform) => {
    const bundle = readBundle(bridge, platform);
    const appFiles = verifyContents(scan, bundle);
    const { agreed, dropped } = verifyLandings(scan, report, platform);
    const figures = `${bundle.sources.length} modules, ${appFiles} of them the app's`;
    const { durationMs } = report.builds.find((build) => build.platform === platform)!;
    const time = `bundled in ${((durationMs ?? NaN) / 1000).toFixed(1)} s`;
    console.log(`  ${platform}: ${figures}, ${time}; measure agrees with the scan on ${agreed} uses`);
    for (const use of dropped) console.log(`    Not in this bundle: ${use}`);
    return bundle;
  });
}

function readBundle(bridge: string, platform: Platform): Bundle {
  const folder = join(bridge, 'dist/_expo/static/js', platform);
  const read = (ending: string): Buffer =>
    readFileSync(
      join(
        folder,
        readdirSync(folder).find((name) => name.endsWith(ending))!,
      ),
    );
  return { platform, bytes: read('.hbc'), sources: JSON.parse(read('.map').toString()).sources };
}

function verifyContents(scan: Scan, { sources }: Bundle): number {
  const copiesOf = (name: string): Set<string> =>
    new Set(sources.flatMap((path) => new RegExp(`^.*node_modules/${name}/(?!.*node_modules/)`).exec(path) ?? []));
  for (const name of ['react', 'react-native']) assert.equal(copiesOf(name).size, 1, `copies of ${name}`);
  for (const { name, redirects } of scan.packages) {
    assert.ok(copiesOf(name).size <= (redirects.length > 0 ? 0 : 1), `${name} is bundled from ${[...copiesOf(name)]}`);
  }
  const errors = [...scan.findings, ...scan.packages.flatMap(({ findings }) => findings)].filter(
    ({ severity, code }) => severity === 'error' && /^(?:duplicate|unresolved|shim-bypassed|shim-missing)/.test(code),
  );
  assert.deepEqual(errors, [], 'errors of resolution in the scan');

  const own = sources.filter(
    (path) => !/node_modules\/|^\/?(?:expo-bridge\/)?(?:shims\/|index\.js)/.test(path) && /\.[jt]sx?$/.test(path),
  );
  assert.ok(own.length > 1, "the bundle holds none of the app's code");
  return own.length;
}

/**
 * Each use in the bundle must land where the scan says. The scan may have a few more: with inline requires, an import
 * is dropped when only another platform's branch refers to it.
 */
function verifyLandings(scan: Scan, report: Report, platform: Platform): { agreed: number; dropped: string[] } {
  const { imports } = report.builds.find((build) => build.platform === platform)!;
  const result = { agreed: 0, dropped: [] as string[] };
  for (const { name, uses } of scan.packages.filter(({ kind }) => kind === 'package')) {
    const landings = imports.filter((landing) => landing.package === name);
    // A transformer writes imports too, as into an SVG.
    const isAppCode = (file: string): boolean => isSource(file) && !inNodeModules(file);
    const measured = landings.flatMap(({ specifier, target, importers }) =>
      importers.flatMap(({ file }) => (isAppCode(file) ? `${file} ${specifier} ${target.kind} ${target.path}` : [])),
    );
    const predicted = uses.flatMap(({ file, specifier, [platform]: target, via }) =>
      target && 'path' in target && !via && specifier.startsWith(name)
        ? `${file} ${specifier} ${target.kind} ${target.path}`
        : [],
    );
    assert.deepEqual(
      measured.filter((each) => !predicted.includes(each)),
      [],
      `uses of ${name} that the scan lacks`,
    );
    const isCutShort = landings.some(({ count, importers }) => count > importers.length);
    if (!isCutShort) result.dropped.push(...predicted.filter((each) => !measured.includes(each)));
    result.agreed += measured.length;
  }
  assert.ok(result.dropped.length * 10 < result.agreed, `the bundle lacks ${result.dropped.join(', ')}`);
  return result;
}
