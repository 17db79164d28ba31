// Exports a bridge for both platforms under `shimboard measure`, and holds each bundle against the scan.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { reportSchema, type Report } from '@/lib/reports/schema';
import type { Scan } from '@/lib/scan/schema';
import { PLATFORMS, STATUSES, type Platform } from '@/lib/status/status';
import { BIN } from '@/tests/support/cli';
import { installedFile, runNode22, runShimboard } from './run';

export interface Bundle {
  platform: Platform;
  /** Hermes bytecode, whose strings are plain. */
  bytes: Buffer;
  sources: string[];
}

export function verifyExport(dir: string, bridge: string): Bundle[] {
  const scan: Scan = JSON.parse(runShimboard(dir, 'scan', '--json', '--no-cache'));
  const reportFile = join(bridge, '.expo-report.json');
  runNode22(
    bridge,
    BIN,
    'measure',
    '--out',
    reportFile,
    '--',
    'node',
    installedFile(bridge, 'expo', 'bin/cli'),
    'export',
    '--source-maps',
  );
  const report = reportSchema.parse(JSON.parse(readFileSync(reportFile, 'utf8')));

  const counts = STATUSES.map((status) => `${scan.packages.filter((each) => each.status === status).length} ${status}`);
  console.log(`  Scan: ${counts.join(', ')}`);
  return PLATFORMS.map((platform) => {
    const bundle = readBundle(bridge, platform);
    const appFiles = verifyContents(scan, bundle);
    const uses = verifyLandings(scan, report, platform);
    const figures = `${bundle.sources.length} modules, ${appFiles} of them the app's`;
    console.log(`  ${platform}: ${figures}; measure agrees with the scan on ${uses} uses`);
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

/** Each use that the scan says is loaded must land where it says, and the bundle must hold no other. */
function verifyLandings(scan: Scan, report: Report, platform: Platform): number {
  const { imports } = report.builds.find((build) => build.platform === platform)!;
  let agreed = 0;
  for (const { name, uses } of scan.packages.filter(({ kind }) => kind === 'package')) {
    const landings = imports.filter((landing) => landing.package === name);
    const measured = landings.flatMap(({ specifier, target, importers }) =>
      importers.map(({ file }) => `${file} ${specifier} ${target.kind} ${target.path}`),
    );
    const predicted = uses.flatMap(({ file, specifier, [platform]: target, via }) =>
      target && 'path' in target && !via && specifier.startsWith(name)
        ? `${file} ${specifier} ${target.kind} ${target.path}`
        : [],
    );
    const isCutShort = landings.some(({ count, importers }) => count > importers.length);
    const unforeseen = measured.filter(
      (each) => !predicted.includes(each) && !each.split(' ')[0]!.includes('node_modules/'),
    );
    const unseen = isCutShort ? [] : predicted.filter((each) => !measured.includes(each));
    assert.deepEqual({ unforeseen, unseen }, { unforeseen: [], unseen: [] });
    agreed += new Set(predicted.filter((each) => measured.includes(each))).size;
  }
  return agreed;
}
