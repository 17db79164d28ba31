import { readyShimFor } from '@/lib/catalog/ready-shims';
import { usedMembers } from '@/lib/contract/used-members';
import { installedPackage } from '@/lib/install/installed';
import { readManifest } from '@/lib/repo/manifest';
import { platformsOfSource } from '@/lib/native/modules';
import { parentOf } from '@/lib/repo/paths';
import type { Finding } from '@/lib/status/finding';
import { PLATFORMS, type Platform } from '@/lib/status/status';
import type { Analysis } from './analysis';
import { packageFindings } from './findings/package-findings';
import { acrossPlatforms } from './findings/platforms';
import { sortFindings } from './findings/sort-findings';
import { importersOf } from './graph/importers';
import type { Judgement } from './packages/judgement';
import { appsOf } from './packages/mentions';
import { ownFolderOf } from './packages/shim-check';
import type { FoundUse } from './packages/uses';
import { reasonFor } from './reason';
import type { Explanation, Target, TrackedPackage } from './schema';

const MOST_EXPLANATIONS = 8;

/** A judgement in the scan's format. */
export function describePackage(analysis: Analysis, judgement: Judgement, nativeFindings: Finding[]): TrackedPackage {
  const { name, kind, status, uses, nativeCalls, shim, catalog } = judgement;
  const { layout } = analysis;
  const targetOn = (use: FoundUse, platform: Platform): Target | null =>
    use.loaded.includes(platform) ? targetOf(analysis, judgement, use, platform) : null;
  const declaredBy = (app: string | null): string | null =>
    app !== null && analysis.dependencies(app).has(name) ? versionOf(analysis, app, name) : null;
  return {
    name,
    status,
    uses: [...uses, ...nativeCalls].map((use) => ({
      file: use.file,
      line: use.line,
      specifier: use.specifier,
      ios: targetOn(use, 'ios'),
      android: targetOn(use, 'android'),
      ...(use.via && { via: use.via }),
    })),
    findings: sortFindings([...packageFindings(analysis, judgement), ...nativeFindings]),
    kind,
    reason: reasonFor(analysis, judgement),
    evidence: judgement.evidence,
    versions: { legacy: declaredBy(layout.legacy), expo: declaredBy(layout.expo) },
    canStay: judgement.stays !== null,
    catalog: catalog && {
      verdict: catalog.verdict,
      replacements: catalog.replacements,
      mustGo: catalog.mustGo && {
        kind: catalog.mustGo.kind,
        reason: catalog.mustGo.reason,
        source: catalog.mustGo.source,
      },
      userData: catalog.userData,
      configPlugin: catalog.configPlugin,
      newArchitecture: catalog.newArchitecture,
      note: catalog.note,
      source: catalog.source,
    },
    replacement: judgement.replacement,
    migratedIn: null,
    redirects: shim.redirects.map(({ mechanism, file, line, target, platforms }) => ({
      mechanism,
      file,
      line,
      target,
      platforms,
    })),
    members: membersOf(analysis, judgement),
    explanations: kind === 'package' ? explain(analysis, judgement) : [],
  };
}

/** The installed version, else the declared range. A range that is a URL can hold a token, so it is not kept. */
export function versionOf({ view }: Analysis, app: string, name: string): string | null {
  const version = installedPackage(view, app, name)?.version ?? readManifest(view, app)?.installs[name] ?? null;
  return version !== null && /^[\w\s.+*^~<>=|-]*$/.test(version) ? version : null;
}

function targetOf(
  analysis: Analysis,
  { name, kind, shim, facts, modules, nativeCalls }: Judgement,
  use: FoundUse,
  platform: Platform,
): Target {
  if (kind === 'module') {
    const files = modules.flatMap(({ sites }) => sites.map(({ file }) => file));
    const source = files.find((file) => platformsOfSource(file).includes(platform)) ?? files[0];
    return source && facts.inExpoApp
      ? { kind: 'package', path: parentOf(source) }
      : { kind: source ? 'unresolved' : 'unknown' };
  }
  if (nativeCalls.includes(use)) {
    const linked = facts.inExpoApp ? installedPackage(analysis.view, analysis.layout.expo!, name) : null;
    return linked ? { kind: 'package', path: linked.path } : { kind: 'unresolved' };
  }
  const landing = analysis.bundler!.resolve(use.file, use.specifier, platform);
  if (landing.kind === 'package') return { kind: 'package', path: landing.path };
  if (landing.kind !== 'file') return { kind: landing.kind };
  const isTarget = shim.targets.some((target) => target.kind === 'file' && target.path === landing.path);
  const copy = isTarget ? null : ownFolderOf(analysis, name, landing.path);
  return copy === null ? { kind: 'shim', path: landing.path } : { kind: 'package', path: copy };
}

/** What was compared with the shim, and what the other uses need of one. */
function membersOf(analysis: Analysis, { name, kind, uses, shim, facts }: Judgement): TrackedPackage['members'] {
  const needsNoShim = facts.verdict === 'keep' && shim.verdict === 'none';
  if (kind === 'module' || (needsNoShim && !readyShimFor(name))) return [];
  const served = new Set(shim.routes.filter(({ outcome }) => outcome === 'served').map(({ use }) => use));
  const keyOf = ({ specifier, path }: { specifier: string; path: string[] }): string => [specifier, ...path].join('\0');
  const compared = new Set(shim.members.map(keyOf));
  const needed = usedMembers(
    analysis.view,
    uses.filter((use) => !served.has(use) && !shim.wraps.includes(use)),
    (file) =>
      appsOf(analysis).flatMap((app) => PLATFORMS.flatMap((platform) => importersOf(analysis, app, file, platform))),
  );
  return [...shim.members, ...needed.filter((member) => !compared.has(keyOf(member)))];
}

function explain({ bundler }: Analysis, { uses, shim }: Judgement): Explanation[] {
  if (!bundler) return [];
  const routes = uses.flatMap((use) =>
    use.loaded.map((platform) => ({ use, platform, landing: bundler.resolve(use.file, use.specifier, platform) })),
  );
  const isServed = ({ use, platform }: (typeof routes)[number]): boolean =>
    shim.routes.some((route) => route.use === use && route.platform === platform && route.outcome === 'served');
  return acrossPlatforms(routes, ({ use, landing }) => [use.specifier, landing])
    .sort((a, b) => Number(isServed(a)) - Number(isServed(b)))
    .slice(0, shim.redirects.length > 0 ? MOST_EXPLANATIONS : 2)
    .map(({ use: { file, line, specifier }, platform, platforms }) => ({
      file,
      line,
      specifier,
      platforms,
      steps: bundler.explain(file, specifier, platform),
    }));
}
