// Faults in the bundle that belong to no tracked package.
import { isPlatformPackage } from '@/lib/catalog/platform';
import { counted, listed } from '@/lib/input/wording';
import { bundlerFor } from '@/lib/metro/bundler';
import type { Resolution } from '@/lib/metro/types';
import { packageNameOf } from '@/lib/repo/manifest';
import { childOf } from '@/lib/repo/paths';
import { bundleBit } from '@/lib/source/bundles';
import { summaryOf } from '@/lib/source/summary';
import type { Finding, Site } from '@/lib/status/finding';
import { PLATFORMS } from '@/lib/status/status';
import type { Analysis } from '../analysis';
import { edgesIn } from '../graph/edges';
import { graphOf } from '../graph/graph';
import type { Judgement } from '../packages/judgement';
import { knownNative } from '../packages/nativeness';
import { copyFindings } from './copy-findings';
import { linkFix } from './fixes';
import { explainUnresolved } from './reach-findings';

const MOST_UNRESOLVED = 10;

interface LoadedImport extends Site {
  specifier: string;
  name: string | null;
  landing: Resolution;
}

export function bundleFindings(analysis: Analysis, judgements: Judgement[]): Finding[] {
  const { expo } = analysis.layout;
  if (expo === null) return [];
  const tracked = new Set(judgements.map(({ name }) => name));
  const shims = new Set(
    judgements.flatMap(({ shim }) => shim.targets.flatMap((target) => (target.kind === 'file' ? [target.path] : []))),
  );
  const imports = importsOutOfRepository(analysis, expo).filter(({ name }) => name === null || !tracked.has(name));
  const lost = imports.filter(({ file, landing }) => landing.kind === 'unresolved' && !shims.has(file));
  const { findings, rest } = explainUnresolved(analysis, lost);
  return [
    ...[...copyFindings(analysis)].flatMap(([name, finding]) => (tracked.has(name) ? [] : [finding])),
    ...notLinked(analysis, imports),
    ...findings,
    ...unresolved(rest),
  ];
}

/** The loaded imports that could be at fault, where they land on no file of the repository. */
function importsOutOfRepository(analysis: Analysis, app: string): LoadedImport[] {
  const bundler = bundlerFor(analysis.view, app);
  const found: LoadedImport[] = [];
  const edgesOf = edgesIn(analysis.view, app);
  const matters = (name: string | null): boolean =>
    name !== null &&
    !analysis.dependencies(app).has(name) &&
    (isPlatformPackage(name) || knownNative(analysis, name) === true);
  const mattersByName = analysis.view.family('import-matters', (specifier) => matters(packageNameOf(specifier)));
  for (const [file, loaded] of graphOf(analysis, app).loaded) {
    const { unresolved: failing } = edgesOf(file);
    for (const { specifier, line, bundles, optional } of summaryOf(analysis.view, file).imports) {
      if (!failing?.includes(specifier) && (specifier[0] === '.' || !mattersByName(specifier))) continue;
      for (const platform of PLATFORMS) {
        if (!(loaded & bundles & bundleBit(bundler.cli, platform))) continue;
        const landing = bundler.resolve(file, specifier, platform);
        if (landing.kind === 'file' || (optional && landing.kind === 'unresolved')) continue;
        found.push({ file, line, specifier, name: packageNameOf(specifier), landing });
        break;
      }
    }
  }
  return found;
}

/** Native packages that are not tracked, such as Expo's own, taken from another app's node_modules. */
function notLinked(analysis: Analysis, imports: LoadedImport[]): Finding[] {
  const { layout } = analysis;
  const findings = new Map<string, Finding>();
  for (const { name, landing, file, line } of imports) {
    if (name === null || landing.kind !== 'package' || landing.name !== name || findings.has(name)) continue;
    if (analysis.dependencies(layout.expo).has(name)) continue;
    // Expo links the modules that its own packages bring, so only a copy out of the app's reach is a fault.
    const isExpoModule = name.startsWith('expo-') && isPlatformPackage(name);
    const outOfReach = layout.shape === 'separate' && landing.path.startsWith(childOf(layout.legacy, 'node_modules/'));
    if (!(isExpoModule ? outOfReach : analysis.lookup(name)?.native)) continue;
    const message = `The Expo app bundles ${name} from ${landing.path} but does not depend on it, so its native code may not be linked.`;
    findings.set(name, {
      code: 'package-not-linked',
      severity: 'warning',
      message,
      file,
      line,
      fix: linkFix(analysis, name),
    });
  }
  return [...findings.values()];
}

/** One finding for them all: in a clone with nothing installed or generated, these are seldom faults. */
function unresolved(lost: LoadedImport[]): Finding[] {
  const specifiers = [...new Set(lost.map(({ specifier }) => `"${specifier}"`))];
  if (!lost[0]) return [];
  return [
    {
      code: 'import-unresolved',
      severity: 'warning',
      message: `${counted(lost.length, 'loaded import')} cannot be resolved: ${listed(specifiers, MOST_UNRESOLVED)}. What lies behind them is not counted as loaded.`,
      file: lost[0].file,
      line: lost[0].line,
      fix: 'Add the missing packages or files. If a build step generates them, scan a working tree after that step.',
    },
  ];
}
