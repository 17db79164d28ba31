// Why a package's uses do not reach its shim.
import { sentence } from '@/lib/input/wording';
import type { Finding } from '@/lib/status/finding';
import type { Platform } from '@/lib/status/status';
import type { Analysis } from '../analysis';
import type { Judgement } from '../packages/judgement';
import type { Route } from '../packages/shim-check';
import { rewireFix } from './fixes';
import { acrossPlatforms, onPlatforms } from './platforms';

export function routeFindings(analysis: Analysis, judgement: Judgement): Finding[] {
  const faulty = judgement.shim.routes.filter(({ outcome }) => outcome !== 'served');
  const keyOf = ({ use, landing, outcome }: Route) => [
    use.file,
    use.line,
    use.specifier,
    { ...landing, file: null },
    outcome,
  ];
  return acrossPlatforms(faulty, keyOf).flatMap((route) => routeFinding(analysis, judgement, route));
}

function routeFinding(analysis: Analysis, judgement: Judgement, route: Route & { platforms: Platform[] }): Finding[] {
  const { name, shim } = judgement;
  const { use, landing, outcome, platforms } = route;
  const at = { severity: 'error' as const, file: use.file, line: use.line };
  const subject = `"${use.specifier}"${onPlatforms(platforms)}`;
  const rewire = (): string => rewireFix(analysis, judgement, use.specifier);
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
        fix: rewire(),
      },
    ];
  }
  if (outcome === 'deep-import') {
    const subpath = use.specifier.slice(name.length + 1);
    const fix = `// This sends it to the shim itself. To keep them apart, make the shim a folder that holds ${subpath}.\n${rewire()}`;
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
    const instead = replacement ?? 'the Expo module that does the work';
    const fix = `Import ${instead} instead. To wrap the real package, move the shim into a folder of its own, as its index file, and list that folder in the config's shims table.`;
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
      { ...at, code: 'use-unresolved', message: `${subject} does not resolve in the Expo app. ${why}.`, fix: rewire() },
    ];
  }
  return [];
}
