// Takes one app through a bare prebuild, `shimboard native --write` and a second prebuild.
import { join } from 'node:path';
import type { NativeSetting } from '@/lib/native/settings/schema';
import { writeFiles } from '@/tests/support/scratch';
import { EXPO, runNode22, runShimboard } from '../init/run';
import { isExpectedChange } from './expected-changes';
import { factsOf, type Fact } from './facts';

export interface Trial {
  /** Of identifiers, plist keys, entitlements and manifest entries. */
  entries: number;
  lostWhenBare: number;
  /** Those that are not back after --write, by whether a scan leaves them to a person. */
  leftToAPerson: string[];
  notBack: string[];
  faults: string[];
}

/** @param install Holds Expo in its node_modules, above `dir`. @param legacy The app's folder in `dir`. */
export async function tryApp(install: string, dir: string, legacy: string, dependencies: object): Promise<Trial> {
  const bridge = join(dir, 'bridge');
  writeFiles(dir, {
    'shimboard.config.json': { legacy, expo: 'bridge' },
    'bridge/package.json': { name: 'bridge', dependencies },
    'bridge/app.json': { expo: { name: 'app', slug: 'app' } },
    'bridge/.gitignore': '/ios\n/android\n',
  });
  const settings = (...flags: string[]): NativeSetting[] =>
    JSON.parse(runShimboard(dir, 'native', '--json', '--no-cache', ...flags)).nativeSettings;
  const wanted = (await factsOf(join(dir, legacy), install)).filter((fact) => !isExpectedChange(fact));
  const faults: string[] = [];

  const prebuild = async (): Promise<{ lost: Fact[]; listed: NativeSetting[] }> => {
    const listed = settings();
    runNode22(bridge, join(install, EXPO), 'prebuild', '--clean', '--no-install');
    const given = new Set((await factsOf(bridge, install)).map(nameAndText));
    const lost = wanted.filter((fact) => !given.has(nameAndText(fact)) && !isRaisedVersion(fact, listed));
    for (const fact of lost) {
      const named = listedFor(fact, listed);
      if (named.every(({ status }) => status === 'carried'))
        faults.push(`${nameOf(fact)} is lost, and ${named.length > 0 ? 'called carried' : 'not listed'}: ${fact.text}`);
    }
    const real = new Map(settings('--generated', bridge).map(({ id, status }) => [id, status]));
    for (const { id, status } of listed) {
      if (status !== 'unknown' && (status === 'carried') !== (real.get(id) === 'carried'))
        faults.push(`${id} is called ${status}, and real prebuild makes it ${real.get(id)}`);
    }
    return { lost, listed };
  };

  const bare = await prebuild();
  // Prebuild wrote identifiers of its own into the config.
  writeFiles(dir, { 'bridge/app.json': { expo: { name: 'app', slug: 'app' } } });
  runShimboard(dir, 'native', '--write');
  if (runShimboard(dir, 'native').includes('would carry')) faults.push('A second run would write again');
  const { lost, listed } = await prebuild();
  const isLeft = (fact: Fact): boolean =>
    listedFor(fact, listed).some(({ status, writable }) => status !== 'carried' && !writable);
  const names = (facts: Fact[]): string[] => [...new Set(facts.map(nameOf))];
  return {
    entries: names(wanted).length,
    lostWhenBare: names(bare.lost).length,
    leftToAPerson: names(lost.filter(isLeft)),
    notBack: names(lost.filter((fact) => !isLeft(fact))),
    faults: [...new Set(faults)],
  };
}

const nameOf = ({ platform, key }: Fact): string => `${platform} ${key}`;
const nameAndText = (fact: Fact): string => `${nameOf(fact)} ${fact.text}`;

/** A scan names a class as the manifest does, which may be relative, and leaves placeholders in a name. */
function listedFor({ platform, key }: Fact, listed: NativeSetting[]): NativeSetting[] {
  const isSame = (name: string): boolean =>
    name === key || (/^[.$]/.test(name) && key.endsWith(name.replace('${applicationId}', '')));
  return listed.filter((setting) => setting.platform === platform && isSame(setting.key));
}

/** Prebuild's "1.0.0" is no loss to an app at "1.0". */
function isRaisedVersion(fact: Fact, listed: NativeSetting[]): boolean {
  return (
    /^=?[01](?:\.0)*$|^=?0\./.test(fact.text) &&
    listedFor(fact, listed).some(({ kind, status }) => kind === 'version' && status === 'carried')
  );
}
