// The main activity's intent filters, grouped by what they are for and compared by what they match.
import { childrenNamed, type XmlElement } from '../formats/xml';
import type { Setting } from '../setting';
import { launcherFilters } from './launcher';
import { NAME, type Manifest } from './manifest';

const MAX_MATCHES = 5000;

const namesOf = (filter: XmlElement, element: string): string[] =>
  childrenNamed(filter, element).map(({ attributes }) => attributes[NAME] ?? '');

function dataOf(filter: XmlElement, attribute: RegExp): string[] {
  const entries = childrenNamed(filter, 'data').flatMap(({ attributes }) => Object.entries(attributes));
  return entries.filter(([key]) => attribute.test(key)).map(([key, value]) => `${key}=${value}`);
}

/** A scheme or a host may be private, so a group is named after its action and the kind of data alone. */
function purposeOf(filter: XmlElement): [qualifier: string, label: string] {
  const actions = namesOf(filter, 'action').map((action) => action.replace(/^.*\./, ''));
  const schemes = dataOf(filter, /:scheme$/);
  if (actions.includes('MAIN')) return ['launcher', 'launcher'];
  if (actions.some((action) => action.startsWith('SEND'))) return ['share', 'sharing to the app'];
  if (!actions.includes('VIEW')) return [actions.join('+') || 'other', actions.join(', ')];
  if (schemes.some((scheme) => /=https?$/.test(scheme))) return ['web-links', 'App Links'];
  return schemes.some((scheme) => !/=(?:file|content)$/.test(scheme))
    ? ['schemes', 'URL schemes']
    : ['files', 'opening files'];
}

/** Android matches every combination of a filter's parts, however they are spread over its elements. */
function matchesOf(filter: XmlElement): string[] {
  const parts = [
    namesOf(filter, 'action'),
    namesOf(filter, 'category'),
    ...[/:scheme$/, /:host$/, /:port$/, /:(?:path|ssp)/, /:mime/].map((attribute) => dataOf(filter, attribute)),
    filter.attributes['android:autoVerify'] === 'true' ? ['', 'verified'] : [''],
  ];
  return parts.reduce<string[]>(
    (matches, choices) =>
      matches
        .flatMap((match) => (choices.length > 0 ? choices : ['']).map((choice) => `${match} ${choice}`))
        .slice(0, MAX_MATCHES),
    [''],
  );
}

export function intentFilterSettings(manifest: Manifest): Setting[] {
  const groups = new Map<string, { label: string; filters: XmlElement[] }>();
  const all = [
    ...childrenNamed(manifest.mainActivity, 'intent-filter'),
    ...manifest.mainAliases.flatMap(launcherFilters),
  ];
  for (const filter of all) {
    const [qualifier, label] = purposeOf(filter);
    groups.set(qualifier, { label, filters: [...(groups.get(qualifier)?.filters ?? []), filter] });
  }
  return [...groups].map(([qualifier, { label, filters }]) => ({
    ...manifest.setting('intent-filter', 'intent-filter', filters, (resolved) => resolved.flatMap(matchesOf)),
    qualifier,
    label: `intent-filter for ${label}`,
    template: qualifier === 'launcher' && new Set(filters.flatMap(matchesOf)).size === 1,
  }));
}
