import { InputError } from '@/lib/input/input-error';
import { MAX_BUILDS, TOO_MANY } from '../limits';
import type { BuildDraft } from '../schema';
import type { ReportFile } from './format';
import { logEvents, type LogEvent } from './log-events';

type EventOf<Kind> = Extract<LogEvent, { kind: Kind }>;

/** What one bundling command printed. A log can hold several. */
interface Run {
  marks: Set<LogEvent['kind']>;
  timings: EventOf<'timing'>[];
  sizes: Map<string, EventOf<'size'>>;
  unresolved?: EventOf<'unresolved'>;
  triedPlatform?: string;
}

/** Expo CLI's log, and the log of a failed React Native CLI or Metro build. */
export function readBundlerLog({ text }: ReportFile): BuildDraft[] | null {
  const builds: BuildDraft[] = [];
  let untimed = false;
  const bundledEagerly = new Set<BuildDraft['platform']>();
  for (const run of runsOf(text)) {
    for (const build of buildsOf(run)) {
      // EAS bundles once before the native build, whose own bundling then finds every module in the cache.
      const isRebundle = build.cache === 'unknown' && bundledEagerly.delete(build.platform);
      if (run.marks.has('eager') && build.ok) bundledEagerly.add(build.platform);
      builds.push(isRebundle && !run.marks.has('eager') ? { ...build, cache: 'warm' } : build);
    }
    untimed ||= run.marks.has('banner') || run.marks.has('embedded');
    if (builds.length > MAX_BUILDS) throw new InputError(TOO_MANY);
  }
  if (builds.length > 0) return builds;
  if (!untimed) return null;
  throw new InputError(
    'This log holds no timing: React Native CLI and Metro print none. Run the build as `shimboard measure -- COMMAND` and upload its report',
  );
}

function* runsOf(text: string): Generator<Run> {
  const fresh = (): Run => ({ marks: new Set(), timings: [], sizes: new Map() });
  let run = fresh();
  /** The run that has written its bundle. Hermes compiles that next, and can still fail it. */
  let written: Run | null = null;
  for (const event of logEvents(text)) {
    if (event.kind === 'bytecode-failed') {
      (written ?? run).marks.add(event.kind);
      continue;
    }
    const opens = event.kind === 'start' || event.kind === 'banner';
    if (written && (opens || event.kind === 'timing')) {
      yield written;
      written = null;
    }
    const underWay = run.timings.length > 0 || run.unresolved !== undefined || run.marks.has(event.kind);
    if ((opens || event.kind === 'eager') && underWay) {
      yield run;
      run = fresh();
    }
    // An error from an earlier step of the job is not the bundler's.
    if (opens) run.marks.delete('error');
    run.marks.add(event.kind);
    if (event.kind === 'timing' && run.timings.push(event) > MAX_BUILDS) throw new InputError(TOO_MANY);
    if (event.kind === 'size' && run.sizes.size < 10_000) run.sizes.set(`${event.platform}/${event.file}`, event);
    if (event.kind === 'unresolved') run.unresolved ??= event;
    if (event.kind === 'candidates') run.triedPlatform ??= event.platform;
    if (event.kind === 'exported' || event.kind === 'embedded') {
      if (written) yield written;
      written = run;
      run = fresh();
    }
  }
  if (written) yield written;
  yield run;
}

function buildsOf({ marks, timings, sizes, unresolved: missing, triedPlatform }: Run): BuildDraft[] {
  const unresolved = missing ? { specifier: missing.specifier, importer: missing.importer } : null;
  const exported = marks.has('exported') || sizes.size > 0;
  const devServer = marks.has('dev-server');
  const together = !devServer && new Set(timings.map(({ platform }) => platform)).size > 1;
  const seen = new Set<string | null>();
  const builds = timings.map(({ platform, ok, durationMs, modules }): BuildDraft => {
    const first = !seen.has(platform);
    seen.add(platform);
    const files = first && ok ? [...sizes.values()].filter((size) => size.platform === platform) : [];
    return {
      source: 'log',
      app: 'expo',
      command: devServer ? 'expo start' : exported ? 'expo export' : marks.has('embedded') ? 'expo export:embed' : null,
      timer: together ? 'expo-shared' : 'expo',
      // Only production builds are compiled to bytecode.
      dev: devServer ? true : files.some(({ file }) => file.endsWith('.hbc')) ? false : null,
      // A cold build does not always say so: silence means unknown, not warm.
      cache: first && marks.has('cold') ? 'cold' : 'unknown',
      platform,
      ok: ok && !marks.has('bytecode-failed'),
      durationMs,
      modules,
      bytes: files.length > 0 ? files.reduce((sum, file) => sum + file.bytes, 0) : null,
      unresolved: ok ? null : unresolved,
    };
  });
  const finished = exported || marks.has('embedded');
  const crashed = timings.length === 0 && marks.has('error') && (marks.has('start') || marks.has('banner'));
  if (!finished && timings.every(({ ok }) => ok) && (unresolved || crashed)) {
    const app = marks.has('start') || timings.length > 0 ? 'expo' : marks.has('banner') ? 'legacy' : null;
    builds.push({ source: 'log', app, timer: 'none', platform: triedPlatform ?? null, ok: false, unresolved });
  }
  return builds;
}
