// Why a package's uses do not reach its shim.
import { sentence } from '@/lib/input/wording';
import type { Finding } from '@/lib/status/finding';
import type { Platform } from '@/lib/status/status';
import type { Analysis } from '../analysis';
import type { Judgement } from '../packages/judgement';
import type { Route } from '../packages/shim-check';
import { redirectFix, shimPathOf, writeShimFix } from './fixes';
import { acrossPlatforms, onPlatforms } from './platforms';

export function routeFindings(analysis: Analysis, judgement: Judgement): Finding[] {
  const faulty = judgement.shim.routes.filter(({ outcome }) => outcome !== 'served');
  const keyOf = ({ use, landing, outcome }: Route) => [use.file, use.line, use.specifier, landing, outcome];
  return acrossPlatforms(faulty, keyOf).flatMap((route) => routeFinding(analysis, judgement, route));
}

function routeFinding(analysis: Analysis, judgement: Judgement, route: Route & { platforms: Platform[] }): Finding[] {
  const { name, shim } = judgement;
  const { use, landing, outcome, platforms } = route;
  const at = { severity: 'error' as const, file: use.file, line: use.line };
  const subject = `"${use.specifier}"${onPlatforms(platforms)}`;
  const path = shimPathOf(judgement);
  const rewire = path ? redirectFix(analysis, name, path) : writeShimFix(name);
  const covered = shim.redirects.some((redirect) =>
    platforms.some((platform) => redirect.platforms.includes(platform)),
  );

  if (landing.kind === 'unknown') {
    return [
      {
        ...at,
        code: 'shim-unknown',
        severity: 'warning',
        message: `It is unknown where ${subject} lands: ${sentence(landing.because)}`,
      },
    ];
  }
  if (outcome === 'bypassed' && 'path' in landing) {
    const fallbackOnly = shim.redirects.every(({ mechanism }) => mechanism === 'extraNodeModules');
    const why = !covered
      ? ' No redirect covers this platform.'
      : fallbackOnly
        ? ' extraNodeModules is only a fallback, so an installed copy wins.'
        : '';
    return [
      {
        ...at,
        code: 'shim-bypassed',
        message: `${subject} bypasses the shim and lands on ${landing.path}.${why}`,
        fix: rewire,
      },
    ];
  }
  if (outcome === 'deep-import') {
    const fix = `import … from '${name}';\n// Or make the shim a folder that holds ${use.specifier.slice(name.length + 1)}.`;
    return [
      {
        ...at,
        code: 'shim-deep-import',
        message: `The shim cannot serve the deep import ${subject}, so the build fails.`,
        fix,
      },
    ];
  }
  if (outcome === 'circular') {
    const replacement = judgement.replacement ?? judgement.catalog?.replacements[0];
    const fix = replacement
      ? `import * as Replacement from '${replacement}';`
      : 'Import the Expo module that does the work, not the package being replaced.';
    return [
      {
        ...at,
        code: 'shim-circular',
        message: `The shim imports ${subject}, which resolves back to the shim: the build passes and the import is undefined.`,
        fix,
      },
    ];
  }
  if (outcome === 'unresolved') {
    const why = covered ? 'The redirect does not apply to it' : 'No redirect covers this platform';
    return [
      { ...at, code: 'use-unresolved', message: `${subject} does not resolve in the Expo app. ${why}.`, fix: rewire },
    ];
  }
  return [];
}
