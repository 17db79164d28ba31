// The three ways that a change can set a package back.
import { nameOf } from '@/lib/repo/paths';
import type { TrackedPackage, Use } from '@/lib/scan/schema';
import type { Finding, Site } from '@/lib/status/finding';
import type { ChangeMap } from './change';
import type { Violation } from './result';

export interface Comparison {
  before: TrackedPackage | undefined;
  after: TrackedPackage;
  change: ChangeMap;
  /** Where a manifest names the package, for a violation that has no line of code. */
  declaredAt: Site;
}

export function violationsOf(comparison: Comparison): Violation[] {
  const { before, after } = comparison;
  if (before?.status === 'migrated' && after.status !== 'migrated' && !after.canStay) return returned(comparison);
  return [...newUses(comparison), ...brokenShim(comparison)];
}

/** A package that may yet turn out to be compatible is not being retired. */
function isBeingRetired({ status, catalog, kind, redirects, canStay }: TrackedPackage): boolean {
  if (canStay) return false;
  if (status === 'pending') return catalog?.verdict === 'replace' || kind === 'module' || redirects.length > 0;
  return status !== 'compatible';
}

function advice({ replacement, catalog }: TrackedPackage): { fix?: string } {
  const next = replacement ?? catalog?.replacements[0];
  const data = catalog?.userData ? ` ${catalog.userData.loses} ${catalog.userData.carryOver}` : '';
  return next ? { fix: `Use ${next} instead.${data}` } : {};
}

function returned({ after, declaredAt }: Comparison): Violation[] {
  const message = `${after.name} was migrated, and this brings it back.`;
  const sites = after.uses.length > 0 ? after.uses : [declaredAt];
  return sites.map(({ file, line }) => ({
    rule: 'returned',
    package: after.name,
    file,
    line,
    message,
    ...advice(after),
  }));
}

function newUses({ before, after, change }: Comparison): Violation[] {
  if (!isBeingRetired(after)) return [];
  const unmatched = [...(before?.uses ?? [])];
  const take = (matches: (old: Use) => boolean): boolean => {
    const index = unmatched.findIndex(matches);
    return index !== -1 && unmatched.splice(index, 1).length > 0;
  };
  // Lines that the change left alone claim the old uses first, so that the blame falls on the line that it wrote.
  const wrote = ({ file, line }: Use): number => Number(change.wrote(file, line));
  const added = after.uses
    .toSorted((a, b) => wrote(a) - wrote(b))
    .filter((use) => !take((old) => old.file === change.formerPath(use.file)))
    // Git cannot see a move until it is staged.
    .filter((use) => !take((old) => old.specifier === use.specifier && nameOf(old.file) === nameOf(use.file)));
  const message = `This adds a use of ${after.name}, which is being retired.`;
  return added.map(({ file, line }) => ({
    rule: 'new-use',
    package: after.name,
    file,
    line,
    message,
    ...advice(after),
  }));
}

function brokenShim({ before, after, change, declaredAt }: Comparison): Violation[] {
  if (!before || before.redirects.length === 0) return [];
  const broken = { rule: 'shim-broken' as const, package: after.name };
  const isFault = ({ code, severity }: Finding): boolean =>
    severity === 'error' && /^(?:shim-|use-unresolved)/.test(code);
  const wasThere = (finding: Finding): boolean =>
    before.findings.some(
      (old) =>
        old.code === finding.code &&
        old.message === finding.message &&
        old.file === (finding.file && change.formerPath(finding.file)),
    );
  const faults = after.findings.filter((finding) => isFault(finding) && !wasThere(finding));
  // Mending one fault of a blocked shim can uncover the next, which is no step back.
  const worse =
    before.status !== 'blocked' || after.findings.filter(isFault).length > before.findings.filter(isFault).length;
  if (faults.length > 0 && worse) {
    return faults.map(({ file, line, message, fix }) => ({
      ...broken,
      ...(file ? { file, line: line ?? 1 } : declaredAt),
      message,
      ...(fix && { fix }),
    }));
  }
  const couldNotTell = after.uses.some(({ ios, android }) => ios?.kind === 'unknown' || android?.kind === 'unknown');
  if (before.status !== 'shimmed' || after.redirects.length > 0 || couldNotTell || after.status === 'compatible')
    return [];
  const loaded = after.uses.filter(({ ios, android }) => ios ?? android);
  return loaded.map(({ file, line }) => ({
    ...broken,
    file,
    line,
    message: `The redirect for ${after.name} is gone, and this still imports it.`,
  }));
}
