// A project about ten times the size of a large app, made by multiplying the sample's scan.
import { createHash } from 'node:crypto';
import { madeUpBuilds } from '@/lib/reports/made-up';
import type { Build } from '@/lib/reports/schema';
import { GROUPS } from '@/lib/reports/traits';
import type { HistoryPoint, Scan, TrackedPackage } from '@/lib/scan/schema';
import { countStatuses, emptyCounts, type Status } from '@/lib/status/status';
import { appendPoints } from '@/lib/store/history/append';
import { createProject } from '@/lib/store/projects';
import { storeBuilds } from '@/lib/store/reports/uploads';
import { saveScan } from '@/lib/store/scans/save-scan';
import { changePlans } from '@/lib/store/team/change-plans';
import { addEngineers } from '@/lib/store/team/engineers';

export const SIZE = { packages: 500, commits: 30_000, builds: 100_000, engineers: 30 };
/** The package whose page is timed. */
export const BUSIEST = { name: 'react-native-device-info', uses: 1000 };

const USES_EACH = 20;
const FOLDERS = 2000;
const DETAILED_BUILDS = 60;
const BUNDLED_PACKAGES = 3000;
const HOUR = 3_600_000;
const BATCH = 5000;

const times = <T>(length: number, make: (index: number) => T): T[] => Array.from({ length }, (_, index) => make(index));
const batches = <T>(items: T[]): T[][] =>
  times(Math.ceil(items.length / BATCH), (index) => items.slice(index * BATCH, (index + 1) * BATCH));
const engineerName = (index: number): string => `Sample engineer ${(index % SIZE.engineers) + 1}`;

function largePackages(models: TrackedPackage[]): TrackedPackage[] {
  return times(SIZE.packages, (index) => {
    const model = models[index % models.length]!;
    const name = index < models.length ? model.name : `${model.name}-${index}`;
    const count = model.uses.length === 0 ? 0 : name === BUSIEST.name ? BUSIEST.uses : USES_EACH;
    const uses = times(count, (use) => ({
      ...model.uses[use % model.uses.length]!,
      file: `shared/feature-${(index + use * 7) % FOLDERS}/Component${use}.tsx`,
    }));
    return { ...model, name, uses };
  });
}

/** A commit an hour. Each package starts as pending and reaches its status at an even pace. */
function largeHistory(packages: TrackedPackage[]): HistoryPoint[] {
  const statuses = packages.map((): Status => 'pending');
  const stride = SIZE.commits / SIZE.packages;
  const start = Date.now() - SIZE.commits * HOUR;
  return times(SIZE.commits, (position) => {
    const index = Math.floor(position / stride);
    const { name, status, uses: sites } = packages[index]!;
    const moves = position % stride === stride - 1 && status !== 'pending';
    if (moves) statuses[index] = status;
    const uses = emptyCounts();
    packages.forEach((each, at) => (uses[statuses[at]!] += each.uses.length));
    const touched = position === 0 ? packages : position % 3 === 0 ? [{ name, uses: sites }] : [];
    const arrivals =
      position === 0 ? packages.map((each) => ({ name: each.name, from: null, to: 'pending' as const })) : [];
    return {
      commit: createHash('sha1').update(String(position)).digest('hex'),
      date: new Date(start + position * HOUR).toISOString(),
      author: engineerName(position),
      subject: `Change number ${position} to the component of a large app`,
      counts: countStatuses(statuses),
      uses,
      changes: moves ? [{ name, from: 'pending', to: status }] : arrivals,
      useChanges: touched.map((each) => ({ name: each.name, uses: each.uses.length })),
    };
  });
}

function largeScan(sample: Scan, packages: TrackedPackage[], head: HistoryPoint): Scan {
  const tenfold = <T extends object>(items: T[], key: keyof T): T[] =>
    times(10, (copy) => items.map((item) => ({ ...item, [key]: `${item[key]}-${copy}` }))).flat();
  const native = sample.native!;
  const { commit, date, author, subject } = head;
  return {
    ...sample,
    commit,
    head: { commit, date, author, subject },
    ancestors: [],
    packages,
    findings: tenfold(sample.findings, 'message'),
    coverage: [
      ...sample.coverage,
      ...times(FOLDERS, (at) => ({ folder: `shared/feature-${at}`, files: 15, loaded: at % 16 })),
    ],
    native: {
      ...native,
      plugins: tenfold(native.plugins, 'name'),
      modules: tenfold(native.modules, 'name'),
      patches: tenfold(native.patches, 'file'),
    },
  };
}

/** The newest, whose pages are timed, also say what is in the bundle. */
function largeBuilds(points: HistoryPoint[]): Build[] {
  const builds = madeUpBuilds(points, 1).slice(-SIZE.builds);
  for (const build of builds.slice(-DETAILED_BUILDS)) {
    build.packages = times(BUNDLED_PACKAGES, (index) => ({
      name: `dependency-${index}`,
      group: GROUPS[index % GROUPS.length]!,
      modules: 1 + (index % 9),
      bytes: 500 + (build.durationMs! % 97) + index * 7,
      transformMs: index % 40,
    }));
  }
  return builds;
}

async function seedTeam(projectId: number, packages: TrackedPackage[]): Promise<void> {
  const lead = { id: null, name: 'Sample lead', admin: true };
  const people = times(SIZE.engineers, (index) => ({ name: engineerName(index), email: null, handle: null }));
  const engineers = await addEngineers(projectId, lead, people);
  const plans = packages.map(({ name }, at) => ({
    name,
    version: 0,
    assigneeId: engineers[at % engineers.length]!.id,
  }));
  await changePlans(
    projectId,
    lead,
    plans.filter((_, index) => index % 5 !== 0),
  );
}

/** Returns its slug. The store must be open. */
export async function seedLargeProject(sample: Scan): Promise<string> {
  const { id, slug } = await createProject({ name: 'Large app', source: 'ci' });
  const packages = largePackages(sample.packages);
  const points = largeHistory(packages);
  for (const batch of batches(points)) await appendPoints(id, batch);
  await saveScan(id, largeScan(sample, packages, points.at(-1)!));
  await seedTeam(id, packages);
  for (const batch of batches(largeBuilds(points))) await storeBuilds(id, batch);
  return slug;
}
