import { memberLabel } from '@/lib/contract/member-label';
import { counted, listed } from '@/lib/input/wording';
import type { Judgement } from './packages/judgement';
import type { Outcome } from './packages/shim-check';

/** Why a package has its status, in a sentence or two. */
export function reasonFor(judgement: Judgement): string {
  const { facts, kind, replacement, shim, modules } = judgement;
  switch (judgement.status) {
    case 'migrated':
      if (facts.inLegacyApp)
        return `No use is left. The legacy app still links it, and the Expo app has ${replacement} in its place.`;
      return `No use is left and ${kind === 'module' ? 'its native code is gone' : 'no app depends on it'}${replacement ? `; ${replacement} took its place` : ''}.`;
    case 'shimmed':
      return shimmedReason(judgement);
    case 'blocked':
      return `A redirect exists, but ${listed(faultsOf(judgement))}.`;
    case 'no-equivalent':
      return modules.length > 0
        ? 'Its native code is written in this repository, and no Expo module takes its place.'
        : 'The catalogue knows of no way to do this under Expo.';
    case 'compatible':
      if (modules.length > 0) return 'It is an Expo module written in this repository.';
      return `It works under expo prebuild${facts.hasExpoApp ? ', and the Expo app depends on it' : ' and needs no replacing'}.`;
    case 'pending':
      if (shim.unreadable.length > 0)
        return `It is unknown what the shim provides, because ${listed(shim.unreadable)} cannot be parsed.`;
      return shim.verdict === 'unknown'
        ? 'A redirect exists, but it is unknown where its uses land: the config could not be fully evaluated.'
        : pendingReason(judgement);
  }
}

function shimmedReason({ shim, uses }: Judgement): string {
  const target = shim.redirects[0]!.target;
  const loaded = uses.filter((use) => use.loaded.length > 0).length;
  if (loaded === 0) return `It is redirected to ${target}, and the Expo app loads no use of it.`;
  const unknown = shim.members.filter(({ state }) => state === 'unknown').length;
  const provides =
    unknown > 0
      ? `${counted(unknown, 'member')} could not be checked`
      : `it provides all that ${loaded === 1 ? 'is' : 'they'} ${loaded === 1 ? 'called' : 'call'}`;
  return `${loaded === 1 ? 'Its one loaded use lands' : `All ${loaded} loaded uses land`} on ${target}; ${provides}.`;
}

function faultsOf({ shim }: Judgement): string[] {
  const usesWith = (outcome: Outcome, singular: string, plural: string): string[] => {
    const count = new Set(shim.routes.filter((route) => route.outcome === outcome).map(({ use }) => use)).size;
    return count > 0 ? [counted(count, singular, plural)] : [];
  };
  const missing = [...new Set(shim.members.filter(({ state }) => state === 'missing').map(memberLabel))];
  const has = (outcome: Outcome): boolean => shim.routes.some((route) => route.outcome === outcome);
  return [
    ...(has('missing') || shim.targets.length === 0 ? ['its target is missing'] : []),
    ...usesWith('bypassed', 'use bypasses the shim', 'uses bypass the shim'),
    ...usesWith('deep-import', 'deep import cannot be served', 'deep imports cannot be served'),
    ...usesWith('unresolved', 'use does not resolve', 'uses do not resolve'),
    ...(has('circular') ? ['the shim imports itself'] : []),
    ...(missing.length > 0 ? [`the shim lacks ${listed(missing, 3)}`] : []),
  ];
}

function pendingReason({ facts, kind, replacement, catalog }: Judgement): string {
  const left = `${counted(facts.uses, 'use is', 'uses are')} left`;
  if (facts.uses === 0 && facts.unread !== null && facts.replaced && !facts.inExpoApp)
    return `It is unknown whether a use is left, because ${facts.unread} could not be read.`;
  if (kind === 'module') {
    if (!replacement) return `Its native code is gone, but ${left}.`;
    return `The Expo module ${replacement} can take its place, but ${facts.uses > 0 ? left : 'its old native code is still there'}.`;
  }
  if (facts.verdict === 'keep')
    return `It works under expo prebuild, but ${facts.hasExpoApp ? 'the Expo app does not depend' : 'no app depends'} on it yet.`;
  if (facts.verdict === 'unknown')
    return 'It is unknown whether it works under expo prebuild, because the catalogue does not know it.';
  const next = replacement
    ? `The Expo app already has ${replacement}.`
    : catalog?.replacements[0]
      ? `${catalog.replacements[0]} can replace it.`
      : '';
  if (facts.uses > 0) return `${left}, and no shim was found. ${next}`.trim();
  return `Nothing imports it, but ${facts.inExpoApp ? 'the Expo app still depends on it' : 'the legacy app still links it'}. ${next}`.trim();
}
