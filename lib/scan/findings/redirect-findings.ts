// A redirect that leads nowhere, or that nothing goes through.
import type { Redirect } from '@/lib/metro/types';
import type { Finding } from '@/lib/status/finding';
import type { Analysis } from '../analysis';
import type { Judgement } from '../packages/judgement';
import { redirectFix, shimPathOf, writeShimFix } from './fixes';

export function redirectFindings(analysis: Analysis, judgement: Judgement): Finding[] {
  const { name, shim, uses } = judgement;
  const redirect = shim.redirects[0]!;
  if (
    shim.routes.some(({ outcome }) => outcome === 'missing') ||
    (shim.verdict === 'fails' && shim.targets.length === 0)
  ) {
    const broken =
      shim.redirects.find((each) =>
        each.platforms.some((platform) => each.landing(name, platform).kind === 'unresolved'),
      ) ?? redirect;
    const message = `${broken.mechanism} sends ${name} to ${broken.target}, where Metro finds nothing: it does not exist, or is not watched.`;
    return [
      {
        code: 'shim-missing',
        severity: 'error',
        message,
        ...placeOf(broken),
        fix: writeShimFix(name),
      },
    ];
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
  const path = shimPathOf(judgement);
  const first = uses
    .map(({ file }) => analysis.bundler!.resolve(file, name, 'ios'))
    .find(({ kind }) => kind === 'package');
  if (path && first?.kind === 'package') {
    const message = `The Expo app loads no use of ${name} yet. When it does, ${first.path} will win over the shim.`;
    return [{ ...unused, severity: 'warning', message, fix: redirectFix(analysis, name, path) }];
  }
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

function placeOf({ file, line }: Redirect): Pick<Finding, 'file' | 'line'> {
  return { ...(file && { file }), ...(line && { line }) };
}
