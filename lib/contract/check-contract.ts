// Compares what callers use with what their shim provides. A false "missing" blocks a package, so doubt is "unknown".
import type { RepoView } from '@/lib/repo/view';
import type { Platform } from '@/lib/status/status';
import type { ImportSite, Read } from './callers/loads';
import { readsOf } from './callers/reads';
import type { Member } from './schema';
import { COMPUTED } from './segments';
import { Lookup, type Final, type Found, type Resolved } from './shims/lookup';
import { membersOf, type Verdict } from './used-members';

export interface ShimmedUse extends ImportSite {
  /** The file that the import lands on. */
  shim: string;
  platform: Platform;
}

export type Resolve = (importer: string, specifier: string, platform: Platform) => Resolved;

const UNWRITTEN: Verdict = { state: 'missing', note: 'Not written yet' };

export function checkContract(
  view: RepoView,
  uses: readonly ShimmedUse[],
  resolve: Resolve,
  importersOf?: (file: string, platform: Platform) => readonly ImportSite[],
): Member[] {
  const judged = uses.flatMap((use) =>
    readsOf(view, use, importersOf && ((file) => importersOf(file, use.platform)))
      .filter((read) => read.platforms.includes(use.platform))
      .map((read) => {
        const lookup = new Lookup(view, (importer, specifier) => resolve(importer, specifier, use.platform));
        const site = { file: read.file, line: read.line };
        return { specifier: use.specifier, path: read.path, site, ...judge(lookup, use.shim, read) };
      }),
  );
  return membersOf(judged);
}

function judge(lookup: Lookup, shim: string, read: Read): Verdict {
  const verdict = walk(lookup, shim, read);
  if (verdict.state !== 'missing' || verdict === UNWRITTEN || !read.unsure) return verdict;
  return { state: 'unknown', note: 'The shim lacks it, but the caller may mean a type or another value' };
}

function walk(lookup: Lookup, shim: string, { path, tolerates, usage, interop }: Read): Verdict {
  let found: Found[] = lookup.exportOf(shim, undefined, interop);
  for (const [index, name] of path.entries()) {
    if (name === COMPUTED) {
      const isUnwritten = found
        .flatMap((each) => lookup.finals(each))
        .every((each) => verdictOn(each, 'value') === UNWRITTEN);
      return isUnwritten ? UNWRITTEN : { state: 'unknown', note: 'The caller picks the member at run time' };
    }
    found = index === 0 ? lookup.exportOf(shim, name, interop) : found.flatMap((each) => lookup.member(each, name));
    const finals = found.flatMap((each) => lookup.finals(each));
    // Null is a fair value for a constant, and nothing to call or to look into.
    const isUsed = index < path.length - 1 || usage.as !== 'value';
    if (finals.every((each) => each === 'absent' || (isUsed && each.kind === 'nullish'))) {
      return { state: tolerates.includes(index) ? 'guarded' : 'missing' };
    }
  }
  const verdicts = found.flatMap((each) => lookup.finals(each)).map((final) => verdictOn(final, usage.as));
  const [first] = verdicts as [Verdict];
  if (verdicts.every(({ state }) => state === first.state)) return first;
  if (verdicts.every(({ state }) => state === 'provided' || state === 'no-op')) return { state: 'provided' };
  return (
    verdicts.find(({ state }) => state === 'unknown') ?? {
      state: 'unknown',
      note: 'It depends on a condition in the shim',
    }
  );
}

function verdictOn(final: Final, usage: Read['usage']['as']): Verdict {
  if (final === 'absent') return { state: 'missing' };
  switch (final.kind) {
    case 'unverified':
      return { state: 'unknown', note: `Not checked, because ${final.because}` };
    case 'unwritten':
      return UNWRITTEN;
    case 'function':
      if (final.body === 'throws') return { state: 'unknown', note: 'It always throws' };
      return final.body === 'unwritten' ? UNWRITTEN : { state: final.body === 'empty' ? 'no-op' : 'provided' };
    case 'object': {
      // What memo and forwardRef make is an object too, and can be copied by a spread.
      const mayRender = final.includes !== undefined || final.members?.some(([name]) => name === '$$typeof');
      const serves = usage === 'value' || final.open !== undefined || (usage === 'render' && mayRender);
      return serves ? { state: 'provided' } : { state: 'missing', note: 'It is an object, not a function' };
    }
    default:
      return { state: 'provided' };
  }
}
