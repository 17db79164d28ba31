// A redirect that leads nowhere, or that nothing goes through.
import type { Bundler, Redirect } from '@/lib/metro/types';
import { nameOf, parentOf } from '@/lib/repo/paths';
import type { Finding } from '@/lib/status/finding';
import type { Analysis } from '../analysis';
import type { Judgement } from '../packages/judgement';
import { pasteable } from '@/lib/metro/form/snippet';
import { shimPathOf, writeShimFix } from './fixes';

export function redirectFindings(analysis: Analysis, judgement: Judgement): Finding[] {
  const { name, shim, uses } = judgement;
  const { bundler } = analysis;
  const [redirect] = shim.redirects;
  if (!bundler || !redirect) return [];
  const lacksTarget = shim.verdict === 'fails' && shim.targets.length === 0;
  if (lacksTarget || shim.routes.some(({ outcome }) => outcome === 'missing')) {
    const leadsNowhere = (each: Redirect): boolean =>
      each.platforms.some((platform) => each.resolve(name, platform).kind === 'unresolved');
    return [unseenShim(analysis, bundler, judgement, shim.redirects.find(leadsNowhere) ?? redirect)];
  }
  if (shim.verdict === 'unknown' && shim.routes.length === 0) {
    return [
      {
        code: 'shim-unknown',
        severity: 'warning',
        message: `It is unknown where ${redirect.mechanism} sends ${name}.`,
        ...placeOf(redirect),
      },
    ];
  }
  // Expo's own aliases are nobody's to remove.
  if (shim.routes.length > 0 || redirect.mechanism === 'expo-alias') return [];
  const unused = { code: 'shim-unused', severity: 'info' as const, ...placeOf(redirect) };
  if (uses.length > 0)
    return [{ ...unused, message: `The Expo app loads no use of ${name} yet, so its shim is untried.` }];
  return [
    {
      ...unused,
      message: `Nothing imports ${name}, so its shim can go.`,
      fix: `Remove the ${redirect.mechanism} entry for ${name}, then ${redirect.target}.`,
    },
  ];
}

/** A redirect that works as written, but was handed to a wrapper that is not run and may drop it. */
export function unconfirmedFindings({ bundler }: Analysis, judgement: Judgement): Finding[] {
  const { name, shim } = judgement;
  const redirect = shim.redirects.find(({ wrapper }) => wrapper);
  if (!bundler || !redirect || shim.verdict !== 'works') return [];
  const path = shimPathOf(judgement);
  const onResult = `Set resolveRequest on the config that ${redirect.wrapper} returns`;
  const rows = path === null ? null : pasteable(bundler.snippet({ shims: { [name]: path }, comesLast: true }));
  return [
    {
      code: 'shim-unconfirmed',
      severity: 'warning',
      message: `The redirect of ${name} is unconfirmed: resolveRequest is set before the config goes through ${redirect.wrapper}, which is not run and may drop it.`,
      ...placeOf(redirect),
      fix: rows === null ? `${onResult}.` : `// ${onResult}.\n${rows}`,
    },
  ];
}

/** Metro finds nothing at the redirect's target: the shim is not there, or it is hidden. */
function unseenShim({ view }: Analysis, bundler: Bundler, { name, shim }: Judgement, redirect: Redirect): Finding {
  const { mechanism, target } = redirect;
  const finding = { severity: 'error', ...placeOf(redirect) } as const;
  const sends = `${mechanism} sends ${name} to ${target}`;
  const stem = nameOf(target);
  const exists = view.list(parentOf(target)).some((each) => each === stem || each.startsWith(`${stem}.`));
  const folder = view.kind(target) === 'directory' ? target : parentOf(target);
  if (exists && bundler.isUnwatched(folder)) {
    const losesToCopy = shim.routes.some(({ landing }) => landing.kind === 'package');
    const change = losesToCopy ? { shims: { [name]: target } } : { watchFolders: [folder] };
    const message = `${sends}, which exists but is outside projectRoot and watchFolders, so Metro does not see it.`;
    return { ...finding, code: 'shim-unwatched', message, fix: pasteable(bundler.snippet(change)) };
  }
  if (exists && bundler.isBlocked(folder)) {
    const fix = `Narrow the pattern in blockList that matches ${target}.`;
    return { ...finding, code: 'shim-unwatched', message: `${sends}, which exists, but blockList hides it.`, fix };
  }
  return { ...finding, code: 'shim-missing', message: `${sends}, where Metro finds nothing.`, fix: writeShimFix(name) };
}

function placeOf({ file, line }: Redirect): Pick<Finding, 'file' | 'line'> {
  return { ...(file && { file }), ...(line && { line }) };
}
