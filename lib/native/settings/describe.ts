// A compared setting as a scan holds it. This is the border that no value crosses.
import { HARMS, JOBS } from '@/lib/status/settings';
import { isLauncher } from './android/launcher';
import type { Compared } from './compare';
import { destinationOf, type Destination } from './destination';
import { rankOf } from './jobs';
import type { WorkedOut } from './prebuild/work-out';
import type { NativeSetting } from './schema';
import { dictionaryOf, idOf, Unsettled, type Dictionary, type Setting, type Value } from './setting';
import { LAUNCHER_ALIAS, stepsFor } from './steps';

export function describeSetting({ setting, status, reason, steps }: Compared, { draft }: WorkedOut): NativeSetting {
  const { platform, kind, key, file, line, label, value, namedBy } = setting;
  const { job, harm } = rankOf(setting);
  // Other words for a permission crash nothing.
  const isReworded = status === 'differs' && key.endsWith('UsageDescription');
  const described = {
    id: idOf(setting),
    platform,
    kind,
    key,
    file,
    line,
    status,
    ...(label && { label }),
    job,
    harm: isReworded ? 'other' : harm,
    reason,
    writable: false,
  } as const;
  if (status === 'carried') return described;
  if (steps) return { ...described, fix: steps };

  const destination = destinationOf(setting, draft.sdk);
  if (destination === null) return { ...described, fix: stepsFor(setting) };
  if (value instanceof Unsettled || namedBy?.value instanceof Unsettled)
    return {
      ...described,
      fix: `${placeOf(destination)} Its value is known only at build time, so take it from the environment or from a release build, then drop this.`,
    };
  const taken = takenKey(setting, destination, draft.config);
  if (taken)
    return {
      ...described,
      fix: `The app config sets ${taken} itself. Make the two the same, or drop this if the change is meant.`,
    };
  return {
    ...described,
    writable: true,
    fix: `${isLauncher(setting) ? LAUNCHER_ALIAS : placeOf(destination)} \`shimboard native --write\` does that.`,
  };
}

/** Each of these has a second place, which is written when the first is taken. */
const WITH_FALLBACK = ['name', 'version', 'scheme'];

/** The key at which the team wrote a single value of its own, which is never overwritten. */
function takenKey({ key }: Setting, destination: Destination, config: Dictionary): string | null {
  if (destination.to !== 'config' || WITH_FALLBACK.includes(destination.key)) return null;
  const path = [...destination.key.split('.'), ...(/infoPlist|entitlements/.test(destination.key) ? [key] : [])];
  const value = path.reduce<Value | undefined>((inner, name) => dictionaryOf(inner)[name], config);
  return value === undefined || typeof value === 'object' ? null : path.join('.');
}

function placeOf(destination: Destination): string {
  if (destination.to === 'config') return `Set ${destination.key} in the app config.`;
  if (destination.to === 'local-plugin') return 'The app config has no key for it: set it in a local plugin.';
  const { name, option } = destination;
  return option ? `Give ${option} to the ${name} plugin.` : `List ${name} under "plugins".`;
}

/** Worst harm first, then by job. */
export function byHarm(a: NativeSetting, b: NativeSetting): number {
  const jobs = Object.keys(JOBS);
  return (
    HARMS.indexOf(a.harm) - HARMS.indexOf(b.harm) || jobs.indexOf(a.job) - jobs.indexOf(b.job) || (a.id < b.id ? -1 : 1)
  );
}
