// What is wrong with one package's shim.
import { memberLabel } from '@/lib/contract/member-label';
import { shellWord } from '@/lib/input/shell-word';
import type { Landing, Redirect } from '@/lib/metro/types';
import { packageNameOf } from '@/lib/repo/manifest';
import { nameOf, parentOf } from '@/lib/repo/paths';
import { bundleBit } from '@/lib/source/bundles';
import { summaryOf } from '@/lib/source/summary';
import { isSource } from '@/lib/source/parse';
import type { Finding } from '@/lib/status/finding';
import { PLATFORMS, type Platform } from '@/lib/status/status';
import type { Analysis } from '../analysis';
import type { Judgement } from '../packages/judgement';
import type { Route } from '../packages/shim-check';
import { installFix, redirectFix } from './fixes';
import { acrossPlatforms, onPlatforms } from './platforms';

export function shimFindings(analysis: Analysis, judgement: Judgement): Finding[] {
  if (judgement.shim.redirects.length === 0) return [];
  const faulty = judgement.shim.routes.filter(({ outcome }) => outcome !== 'served');
  const routes = acrossPlatforms(faulty, ({ use, landing, outcome }) => [
    use.file,
    use.line,
    use.specifier,
    landing,
    outcome,
  ]);
  return [
    ...routes.flatMap((route) => routeFinding(analysis, judgement, route)),
    ...redirectFindings(analysis, judgement),
    ...memberFindings(judgement),
    ...ownImportFindings(analysis, judgement),
  ];
}

/** The shim's file, or its folder when it is a folder's index. */
export function shimPathOf({ shim }: Judgement): string | null {
  const path = shim.targets.flatMap((target) => (target.kind === 'file' ? [target.path] : []))[0];
  if (path === undefined) return null;
  return /^index\./.test(nameOf(path)) ? parentOf(path) : path;
}

function placeOf({ file, line }: Redirect): Pick<Finding, 'file' | 'line'> {
  return { ...(file && { file }), ...(line && { line }) };
}

function routeFinding(analysis: Analysis, judgement: Judgement, route: Route & { platforms: Platform[] }): Finding[] {
  const { name, shim } = judgement;
  const { use, landing, outcome, platforms } = route;
  const at = { severity: 'error' as const, file: use.file, line: use.line };
  const subject = `"${use.specifier}"${onPlatforms(platforms)}`;
  const path = shimPathOf(judgement);
  const rewire = path ? redirectFix(analysis, name, path) : `shimboard shim ${shellWord(name)} --write`;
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

function redirectFindings(analysis: Analysis, judgement: Judgement): Finding[] {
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
        fix: `shimboard shim ${shellWord(name)} --write`,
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

function memberFindings({ name, shim }: Judgement): Finding[] {
  return shim.members.flatMap((member): Finding[] => {
    const label = memberLabel(member);
    const note = member.note ? ` ${sentence(member.note)}` : '';
    if (member.state === 'no-op') {
      return [
        { code: 'shim-no-op', severity: 'info', message: `The shim's ${label} does nothing.`, ...member.sites[0] },
      ];
    }
    if (member.state !== 'missing') return [];
    const message = `The shim lacks ${label}, which is used here.${note}`;
    const fix = `# Prints a skeleton with every member in use, ${label} among them\nshimboard shim ${shellWord(name)}`;
    return member.sites.map((site) => ({ code: 'shim-incomplete', severity: 'error', message, ...site, fix }));
  });
}

function ownImportFindings(analysis: Analysis, { name, shim }: Judgement): Finding[] {
  const bundler = analysis.bundler!;
  const landings: Landing[] = [
    ...shim.targets,
    ...shim.routes.filter(({ outcome }) => outcome === 'served').map(({ landing }) => landing),
  ];
  const files = new Set(
    landings.flatMap((landing) => (landing.kind === 'file' && isSource(landing.path) ? [landing.path] : [])),
  );
  return [...files].flatMap((file) =>
    summaryOf(analysis.view, file).imports.flatMap(({ specifier, line, bundles, optional }): Finding[] => {
      const needed = packageNameOf(specifier);
      const lacking = PLATFORMS.filter(
        (platform) =>
          bundles & bundleBit(bundler.cli, platform) &&
          bundler.resolve(file, specifier, platform).kind === 'unresolved',
      );
      if (optional || needed === name || lacking.length === 0) return [];
      const message = `The shim imports "${specifier}", which the Expo app lacks${onPlatforms(lacking)}.`;
      const fix = needed ? installFix(analysis, needed) : 'Correct the path, or add the file.';
      return [{ code: 'shim-dependency-missing', severity: 'error', message, file, line, fix }];
    }),
  );
}

function sentence(text: string): string {
  return text.endsWith('.') ? text : `${text}.`;
}
