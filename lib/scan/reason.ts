import { memberLabel } from '@/lib/contract/member-label';
import { counted, listed } from '@/lib/input/wording';
import { nativeFileNaming } from '@/lib/native/autolinking';
import { expoConfig } from '@/lib/expo-config/expo-config';
import { packageNameOf } from '@/lib/repo/manifest';
import type { Analysis } from './analysis';
import type { StayReason } from './packages/can-stay';
import type { Judgement } from './packages/judgement';
import type { Outcome } from './packages/shim-check';

/** Why a package has its status, in a sentence or two. */
export function reasonFor(analysis: Analysis, judgement: Judgement): string {
  const carriers = [...new Set(judgement.uses.flatMap(({ via }) => via ?? []))];
  const through = carriers.length > 0 ? `${listed(carriers)} ${carriers.length > 1 ? 'need' : 'needs'} it.` : '';
  return [statusReason(analysis, judgement), through, pluginUse(analysis, judgement)].filter(Boolean).join(' ');
}

export function goneReason(kind: Judgement['kind'], replacement: string | null): string {
  const gone = kind === 'module' ? 'its native code is gone' : 'no app depends on it';
  return `No use is left and ${gone}${replacement ? `; ${replacement} took its place` : ''}.`;
}

const STAY_REASONS: Record<StayReason, string> = {
  catalog: 'It works under expo prebuild',
  local: 'Autolinking finds it in this repository, outside ios/ and android/',
  autolinked: 'Autolinking already links it, and no native file of the app names it',
  shipped: 'The app already ships it on expo prebuild',
};

function statusReason(analysis: Analysis, judgement: Judgement): string {
  const { facts, kind, replacement, shim, modules, catalog, stays } = judgement;
  switch (judgement.status) {
    case 'migrated':
      if (!facts.inLegacyApp) return goneReason(kind, replacement);
      return `No use is left. The legacy app still links it, and the Expo app has ${replacement} in its place.`;
    case 'shimmed':
      return shimmedReason(judgement);
    case 'blocked':
      return `A redirect exists, but ${listed(faultsOf(judgement))}.`;
    case 'no-equivalent':
      if (modules.length > 0)
        return 'Its native code is written in this repository, where prebuild would not keep it, and no Expo module takes its place.';
      return `${catalog?.mustGo?.reason ?? 'It cannot stay.'} Nothing is known to replace it.`;
    case 'compatible':
      if (kind === 'module') return 'It is an Expo module written in this repository.';
      return `${STAY_REASONS[stays ?? 'catalog']}, so it can stay.`;
    case 'pending':
      if (shim.unreadable.length > 0)
        return `It is unknown what the shim provides, because ${listed(shim.unreadable)} cannot be parsed.`;
      return shim.verdict === 'unknown'
        ? 'A redirect exists, but it is unknown where its uses land: the config could not be fully evaluated.'
        : pendingReason(analysis, judgement);
  }
}

/** A package can be in use with no import: as a config plugin. */
function pluginUse({ view, layout }: Analysis, { name, facts }: Judgement): string {
  const config = layout.expo !== null && facts.inExpoApp && facts.uses === 0 ? expoConfig(view, layout.expo) : null;
  const isListed = config?.plugins.some((plugin) => 'name' in plugin && packageNameOf(plugin.name) === name);
  return config && isListed ? `${config.file} uses its config plugin.` : '';
}

function shimmedReason({ shim, uses }: Judgement): string {
  const target = shim.redirects[0]?.target;
  const judged = new Set(shim.routes.map(({ use }) => use)).size;
  if (judged === 0) return `It is redirected to ${target}, and nothing imports it.`;
  const unknown = shim.members.filter(({ state }) => state === 'unknown').length;
  const provides =
    unknown > 0
      ? `${counted(unknown, 'member')} could not be checked`
      : `it provides all that ${judged === 1 ? 'is called' : 'they call'}`;
  const wraps = shim.wraps.length > 0 ? ' The shim wraps the real package, which must stay linked.' : '';
  if (uses.every(({ loaded }) => loaded.length === 0))
    return `The Expo app loads no use of it yet. Once it does, they land on ${target}; ${provides}.${wraps}`;
  return `${judged === 1 ? 'Its one loaded use lands' : `All ${judged} loaded uses land`} on ${target}; ${provides}.${wraps}`;
}

function faultsOf({ shim, facts, nativeCalls }: Judgement): string[] {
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
    ...(!facts.inExpoApp && shim.wraps.length > 0
      ? ['the shim wraps the real package, which the Expo app does not link']
      : []),
    ...(!facts.inExpoApp && nativeCalls.length > 0 ? ['code reaches its native module with no import'] : []),
    ...(missing.length > 0 ? [`the shim lacks ${listed(missing, 3)}`] : []),
  ];
}

function pendingReason(
  { view, layout }: Analysis,
  { name, facts, kind, replacement, catalog, stays }: Judgement,
): string {
  const left = `${counted(facts.uses, 'use is', 'uses are')} left`;
  if (facts.uses === 0 && facts.unread !== null && facts.replaced && !facts.inExpoApp)
    return `It is unknown whether a use is left, because ${facts.unread} could not be read.`;
  if (kind === 'module') {
    if (!replacement) return `Its native code is gone, but ${left}.`;
    return `The Expo module ${replacement} can take its place, but ${facts.uses > 0 ? left : 'its old native code is still there'}.`;
  }
  if (stays)
    return `${STAY_REASONS[stays]}, but ${facts.hasExpoApp ? 'the Expo app does not depend' : 'no app depends'} on it yet.`;
  if (facts.verdict === 'unknown') {
    const file = nativeFileNaming(view, layout.legacy, name);
    const edits = file ? ` ${file} names it, so its set-up may need a config plugin.` : '';
    const because = catalog?.note ? 'the catalogue has no verdict on it' : 'the catalogue does not know it';
    return `It is unknown whether it works under expo prebuild, because ${because}.${edits}`;
  }
  const linked = facts.inExpoApp ? 'the Expo app still depends on it' : 'the legacy app still links it';
  const state = facts.uses > 0 ? `${left}, and no shim was found.` : `Nothing imports it, but ${linked}.`;
  const suggested = catalog?.replacements[0] && `${catalog.replacements[0]} can replace it.`;
  const next = replacement ? `The Expo app already has ${replacement}.` : suggested;
  return [catalog?.mustGo?.reason, state, next].filter(Boolean).join(' ');
}
