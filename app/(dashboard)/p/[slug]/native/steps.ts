// The checklist, in the order that a team would take it.
import { counted } from '@/lib/input/wording';
import type { NativeApp, NativeReport } from '@/lib/native/schema';
import type { StatusCounts } from '@/lib/status/status';

export type Section = 'apps' | 'settings' | 'packages' | 'code' | 'plugins' | 'patches' | 'ci';

export interface Step {
  title: string;
  state: 'done' | 'todo' | 'unknown';
  summary: string;
  section: Section;
}

type Outcome = Pick<Step, 'state' | 'summary'> & Partial<Pick<Step, 'section'>>;

const done = (summary: string): Outcome => ({ state: 'done', summary });
const todo = (summary: string): Outcome => ({ state: 'todo', summary });
const unknown = (summary: string): Outcome => ({ state: 'unknown', summary });
const tally = (parts: [count: number, one: string, many?: string][]): string =>
  parts.flatMap(([count, one, many = one]) => (count > 0 ? counted(count, one, many) : [])).join(', ');

export const PLATFORM_NAMES = { ios: 'iOS', android: 'Android' };

/**
 * @param counts Packages by status, after decisions.
 * @param openSettings Null when the scan says nothing of them.
 * @param openCode How many of those are source files or edits to the classes that start the app.
 */
export function stepsOf(
  report: NativeReport,
  counts: StatusCounts,
  openSettings: number | null,
  openCode: number,
): Step[] {
  const app = report.apps.find(({ role }) => role === 'expo') ?? report.apps[0];
  return [
    { title: 'Expo SDK matches React Native', section: 'apps', ...versions(report) },
    { title: 'New Architecture is on', section: 'apps', ...architecture(app) },
    { title: 'Native packages work under Expo', section: 'packages', ...packages(counts) },
    { title: 'Native settings are carried', section: 'settings', ...settings(openSettings) },
    { title: 'Own native code survives prebuild', section: 'code', ...ownCode(report, app, openCode) },
    { title: 'Config plugins are in place', section: 'plugins', ...plugins(report) },
    { title: 'Patches carry over', section: 'patches', ...patches(report) },
    { title: 'CI runs a clean prebuild', section: 'ci', ...CI[report.ci.prebuild] },
    { title: 'Native folders have left git', section: 'apps', ...folders(report) },
  ];
}

function versions({ versions }: NativeReport): Outcome {
  if (!versions) return todo('There is no Expo app yet');
  const { sdk, reactNative, expected, match } = versions;
  if (match) return done(`SDK ${sdk} with React Native ${reactNative}`);
  if (match === false) return todo(`SDK ${sdk} wants ${expected}, not ${reactNative}`);
  if (sdk === null) return unknown('The version of expo is not a number');
  return unknown(
    expected ? `SDK ${sdk} wants ${expected}; the app's release is not known` : `SDK ${sdk} is not in the catalogue`,
  );
}

function architecture(app: NativeApp | undefined): Outcome {
  const off = app?.platforms.filter(({ newArchitecture }) => newArchitecture === false) ?? [];
  if (off.length > 0) return todo(`Off on ${off.map(({ platform }) => PLATFORM_NAMES[platform]).join(' and ')}`);
  return app?.platforms.every(({ newArchitecture }) => newArchitecture)
    ? done('On for iOS and Android')
    : unknown('No setting or known default');
}

function packages(counts: StatusCounts): Outcome {
  const open = tally([
    [counts.blocked, 'blocked'],
    [counts['no-equivalent'], 'with no equivalent'],
    [counts.pending, 'pending'],
  ]);
  return open ? todo(open) : done('All are migrated, shimmed or compatible');
}

function settings(open: number | null): Outcome {
  if (open === null) return unknown('Scan with this release to list them');
  return open > 0 ? todo(`${open} open`) : done('Prebuild would lose none');
}

function ownCode({ modules, apps }: NativeReport, app: NativeApp | undefined, openCode: number): Outcome {
  const open = tally([
    [modules.filter(({ atRisk }) => atRisk).length, 'module', 'modules'],
    [app?.extraTargets.length ?? 0, 'Xcode target', 'Xcode targets'],
  ]);
  if (open) return todo(`${open} in the native folders`);
  if (openCode > 0) return { ...todo(`${counted(openCode, 'setting')} open under Native source`), section: 'settings' };
  const elsewhere = apps.flatMap(({ extraTargets }) => extraTargets).length;
  if (elsewhere > 0) return unknown(`Check that a plugin adds the legacy app's ${counted(elsewhere, 'Xcode target')}`);
  return done(
    modules.length > 0
      ? `${counted(modules.length, 'module')}, none in the native folders`
      : 'No modules or extra Xcode targets',
  );
}

function plugins({ plugins, pluginNeeds, config, versions }: NativeReport): Outcome {
  const open = tally([
    [pluginNeeds.filter(({ state }) => state === 'missing' || (state === 'later' && !versions)).length, 'to add'],
    [plugins.filter(({ found }) => !found).length, 'not found'],
  ]);
  if (open) return todo(open);
  if (!versions) return todo('There is no Expo config yet');
  if (config?.unreadable || pluginNeeds.some(({ state }) => state === 'unknown'))
    return unknown('The app config could not be read in full');
  const untidy = plugins.filter(({ source }) => source && (source.broad || !source.documented)).length;
  return done(
    tally([
      [plugins.length, 'plugin', 'plugins'],
      [untidy, 'to tidy'],
    ]) || 'No package is known to need one',
  );
}

function patches({ patches }: NativeReport): Outcome {
  const behind = patches.filter(({ leftBehind }) => leftBehind).length;
  if (behind > 0) return todo(`${counted(behind, 'patch', 'patches')} only in the legacy app`);
  return done(
    patches.length > 0 ? `${counted(patches.length, 'patch', 'patches')} to keep up` : 'No native package is patched',
  );
}

const CI: Record<NativeReport['ci']['prebuild'], Outcome> = {
  clean: done('It runs expo prebuild --clean'),
  eas: done('EAS Build generates the projects'),
  'not-clean': todo('It runs prebuild without --clean'),
  none: todo('It never runs prebuild'),
  'no-ci': unknown('No CI config was found'),
};

function folders({ apps }: NativeReport): Outcome {
  const keptBy = (app: NativeApp): string[] =>
    app.platforms.flatMap(({ platform, project }) => (project ? `${platform}/` : []));
  const holders = apps.filter((app) => keptBy(app).length > 0);
  const holder = holders.at(-1);
  if (!holder) return done('ios/ and android/ are gone');
  const kept = keptBy(holder).join(' and ');
  return todo(
    apps.length > 1 && holder.role === 'legacy' ? `Only the legacy app still has ${kept}` : `${kept} still in git`,
  );
}
