import picomatch from 'picomatch';
import { lineOf } from '@/lib/input/lines';
import { childOf } from '@/lib/repo/paths';
import { Repository } from '@/lib/repo/repository';
import type { RepoView } from '@/lib/repo/view';
import { configOf } from '@/lib/scan/config';
import type { GateException } from '@/lib/scan/config-schema';
import { NoAppError } from '@/lib/scan/layout/layout';
import { scanRepository } from '@/lib/scan/scan';
import type { Scan } from '@/lib/scan/schema';
import type { ScanOptions } from '@/lib/scan/session';
import type { Site } from '@/lib/status/finding';
import { changeMap } from './change';
import type { CheckResult, Violation } from './result';
import { violationsOf } from './rules';
import { settingViolations } from './setting-rules';

/** Compares the files on disk, or `ref`, with the commit where they branched from `base`. */
export async function checkChange(options: ScanOptions & { base: string }): Promise<CheckResult> {
  const repository = await Repository.open({ ...options, cache: false });
  try {
    const git = repository.requireGit('check');
    const named = await git.resolveCommit(options.base);
    const { view, commit } = await repository.snapshot(options.ref);
    const fork = commit && (await git.attempt(['merge-base', named, commit])).stdout.toString().trim();
    const base = fork || named;

    const after = await scanRepository(options);
    const before = await scanRepository({ ...options, ref: base, laterLayout: after.layout }).catch(
      (error: unknown) => {
        if (error instanceof NoAppError) return null;
        throw error;
      },
    );
    const change = await changeMap(git, base, options.ref === undefined && git.location.workTree ? null : commit);
    const was = new Map(before?.packages.map((each) => [each.name, each]));
    const is = new Map(after.packages.map((each) => [each.name, each]));
    const found = after.packages.flatMap((each) =>
      violationsOf({
        before: was.get(each.name),
        after: each,
        change,
        declaredAt: declaration(view, after, each.name),
      }),
    );

    const settings = settingViolations(before, after);
    found.push(...settings.violations);

    const exceptions = configOf(view).check?.exceptions ?? [];
    const reasonFor = (violation: Violation): string | undefined =>
      exceptions.find((each) => allows(each, violation))?.reason;
    const violations = found.filter((violation) => !reasonFor(violation));
    return {
      formatVersion: 1,
      ok: violations.length === 0,
      base,
      violations,
      excepted: found.filter(reasonFor).map((violation) => ({ ...violation, reason: reasonFor(violation)! })),
      changes: [...new Set([...was.keys(), ...is.keys()])]
        .sort()
        .map((name) => ({ name, from: was.get(name)?.status ?? null, to: is.get(name)?.status ?? null }))
        .filter(({ from, to }) => from !== to),
      warnings: [...warningsOf(before, after, Boolean(fork)), ...settings.warnings],
    };
  } finally {
    repository.close();
  }
}

function allows({ package: name, setting, rule, files }: GateException, violation: Violation): boolean {
  return (
    (violation.setting ? setting === violation.setting || setting === violation.package : name === violation.package) &&
    (!rule || rule === violation.rule) &&
    (!files || picomatch(files, { dot: true })(violation.file))
  );
}

function declaration(view: RepoView, { layout }: Scan, name: string): Site {
  const sites = [layout!.expo ?? layout!.legacy, layout!.legacy]
    .map((app) => childOf(app, 'package.json'))
    .map((file) => ({ file, line: lineOf(view.text(file), `"${name}"`) }));
  const { file, line = 1 } = sites.find((site) => site.line) ?? sites[0]!;
  return { file, line };
}

function warningsOf(before: Scan | null, after: Scan, forked: boolean): string[] {
  const unknown = after.packages.filter(({ uses }) =>
    uses.some(({ ios, android }) => ios?.kind === 'unknown' || android?.kind === 'unknown'),
  );
  const wasShimmed = unknown.filter(({ name }) =>
    before?.packages.some((each) => each.name === name && each.status === 'shimmed'),
  );
  return [
    ...(forked
      ? []
      : [
          'No common ancestor with the base is in this clone, so the base itself was compared. Fetch the full history.',
        ]),
    ...(before?.partialHistory
      ? ['This clone is shallow, so packages that were migrated earlier are not known. Fetch the full history.']
      : []),
    ...wasShimmed.map(
      ({ name }) =>
        `${name} was shimmed, and it is now unknown where its uses land: the config could not be evaluated.`,
    ),
  ];
}
