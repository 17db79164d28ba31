import { shellWord } from '@/lib/input/shell-word';
import { sentence } from '@/lib/input/wording';
import { bundlerFor } from '@/lib/metro/bundler';
import type { Finding } from '@/lib/status/finding';
import type { Analysis } from '../analysis';
import type { Judgement } from '../packages/judgement';
import { packageCopyFindings } from './copy-findings';
import { adviceFindings } from './advice-findings';
import { installFix, linkFix, writeShimFix } from './fixes';
import { acrossPlatforms, onPlatforms } from './platforms';
import { modulesOutOfReachOf } from './reach-findings';
import { redirectFindings, unconfirmedFindings } from './redirect-findings';
import { routeFindings } from './route-findings';
import { shimFindings } from './shim-findings';

export function packageFindings(analysis: Analysis, judgement: Judgement): Finding[] {
  const dead = judgement.deadImports.map(({ file, line }): Finding => ({
    code: 'dead-import',
    severity: 'info',
    message: `This file imports ${judgement.name}, which is gone, but no entry point loads it.`,
    file,
    line,
    fix: `git rm ${shellWord(file)}`,
  }));
  const isRedirected = judgement.shim.redirects.length > 0;
  const sources = isRedirected
    ? [routeFindings, redirectFindings, unconfirmedFindings, shimFindings]
    : [unshimmedFindings, packageCopyFindings];
  return [
    ...sources.flatMap((source) => source(analysis, judgement)),
    ...leakFindings(analysis, judgement),
    ...adviceFindings(analysis, judgement),
    ...dead,
  ];
}

/** Loaded uses of a package with no redirect, which the Expo app must then have itself. */
function unshimmedFindings(analysis: Analysis, { name, kind, uses, facts }: Judgement): Finding[] {
  const { bundler } = analysis;
  if (!bundler) return [];
  if (kind === 'module') {
    const use = uses.find(({ loaded }) => loaded.length > 0);
    if (!use || facts.inExpoApp || !facts.inLegacyApp) return [];
    const message = `The Expo app loads a caller of ${name}, whose native code only the legacy app has.`;
    return [
      {
        code: 'package-not-linked',
        severity: 'error',
        message,
        file: use.file,
        line: use.line,
        fix: 'npx create-expo-module@latest --local',
      },
    ];
  }
  const routes = uses.flatMap((use) =>
    use.loaded.map((platform) => ({ use, platform, landing: bundler.resolve(use.file, use.specifier, platform) })),
  );
  const fix = facts.verdict === 'replace' ? writeShimFix(name) : installFix(analysis, name);
  const unresolved = acrossPlatforms(
    routes.filter(({ landing, use }) => landing.kind === 'unresolved' && !use.optional),
    ({ use }) => use,
  );
  const findings = unresolved.map(({ use, platforms }): Finding => ({
    code: 'use-unresolved',
    severity: 'error',
    message: `"${use.specifier}" does not resolve in the Expo app${onPlatforms(platforms)}, so its build fails.`,
    file: use.file,
    line: use.line,
    fix,
    ...modulesOutOfReachOf(analysis, use),
  }));
  const doubt = facts.verdict === 'keep' ? undefined : routes.find(({ landing }) => landing.kind === 'unknown');
  if (doubt?.landing.kind === 'unknown') {
    const message = `It is unknown whether ${name} is redirected to a shim: ${sentence(doubt.landing.because)}`;
    findings.push({ code: 'shim-unknown', severity: 'warning', message, file: doubt.use.file, line: doubt.use.line });
  }
  const bundled = facts.inExpoApp ? undefined : routes.find(({ landing }) => 'path' in landing);
  if (bundled && 'path' in bundled.landing) {
    const message = `The Expo app bundles ${name} from ${bundled.landing.path} but does not depend on it, so its native code may not be linked.`;
    findings.push({
      code: 'package-not-linked',
      severity: 'error',
      message,
      file: bundled.use.file,
      line: bundled.use.line,
      fix: facts.verdict === 'replace' ? fix : linkFix(analysis, name),
    });
  }
  return findings;
}

/** The legacy app is in production, and has none of the Expo modules that a shim stands on. */
function leakFindings({ view, layout }: Analysis, { name, uses, shim }: Judgement): Finding[] {
  if (layout.shape !== 'separate' || shim.targets.length === 0) return [];
  const requests = uses.map(({ file, specifier }) => ({ importer: file, specifier }));
  const shims = shim.targets.flatMap((target) => (target.kind === 'file' ? [target.path] : []));
  return bundlerFor(view, layout.legacy)
    .redirects(name, requests)
    .flatMap((redirect): Finding[] => {
      const landings = redirect.platforms.map((platform) => redirect.resolve(name, platform));
      const leaked = shims.find(
        (path) =>
          landings.some((landing) => 'path' in landing && landing.path === path) || path.startsWith(redirect.target),
      );
      if (!leaked) return [];
      return [
        {
          code: 'shim-leaks-into-legacy',
          severity: 'warning',
          message: `The legacy app's ${redirect.mechanism} also sends ${name} to ${leaked}, so the shim can reach production.`,
          ...(redirect.file && { file: redirect.file, line: redirect.line }),
          fix: `Keep the entry for ${name} in the config under ${layout.expo} alone.`,
        },
      ];
    });
}
