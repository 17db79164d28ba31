// What a team should know before it keeps, replaces or shims a package.
import type { UserData } from '@/lib/catalog/schema';
import type { Finding } from '@/lib/status/finding';
import type { Analysis } from '../analysis';
import type { Judgement } from '../packages/judgement';
import type { Past } from '../past/removal';
import { installFix } from './fixes';

/** A year on, the app's users have been through the change, and there is nothing left to do about it. */
const USERS_HAVE_UPDATED_MS = 365 * 24 * 60 * 60 * 1000;

export function adviceFindings(analysis: Analysis, judgement: Judgement): Finding[] {
  return [...keptAtRisk(judgement), ...userData(judgement), ...nativeCodeNeeded(analysis, judgement)];
}

/** Packages that could have stayed are not tracked once gone, but swapping one can still lose what it stored. */
export function swappedStoreFindings(analysis: Analysis, judgements: Judgement[], { date }: Past): Finding[] {
  const tracked = new Set(judgements.map(({ name }) => name));
  const removed = analysis.removals.get().filter(({ kind }) => kind === 'dependency');
  return [...new Map(removed.map(({ name, commit }) => [name, commit]))].flatMap(([name, commit]): Finding[] => {
    const data = tracked.has(name) ? null : analysis.lookup(name)?.userData;
    if (!data) return [];
    const isOld = commit && date && Date.parse(date) - Date.parse(commit.date) > USERS_HAVE_UPDATED_MS;
    if (!isOld) return [userDataFinding(`${name} was removed`, data)];
    return [{ ...userDataFinding(`${name} was removed in ${commit.date.slice(0, 4)}`, data), severity: 'info' }];
  });
}

function userDataFinding(what: string, { loses, carryOver }: UserData): Finding {
  return {
    code: 'user-data-at-risk',
    severity: 'warning',
    message: `${what}, and it holds users' data. ${loses}`,
    fix: carryOver,
  };
}

function userData({ name, status, catalog, shim, facts }: Judgement): Finding[] {
  if (!catalog?.userData || shim.wraps.length > 0) return [];
  if (status === 'migrated') return [userDataFinding(`${name} is replaced`, catalog.userData)];
  if (shim.verdict !== 'none') return [userDataFinding(`A shim takes the place of ${name}`, catalog.userData)];
  return facts.verdict === 'keep' ? [] : [userDataFinding(`${name} has to be replaced`, catalog.userData)];
}

function keptAtRisk({ name, status, stays, catalog }: Judgement): Finding[] {
  if (status !== 'compatible' || stays !== 'shipped' || !catalog?.mustGo) return [];
  const [next] = catalog.replacements;
  const data = catalog.userData ? ` ${catalog.userData.loses} ${catalog.userData.carryOver}` : '';
  return [
    {
      code: 'package-at-risk',
      severity: 'warning',
      message: `The app ships ${name} on prebuild, so it can stay for now. ${catalog.mustGo.reason}`,
      ...(next && { fix: `When it stands in the way, move to ${next}.${data}` }),
    },
  ];
}

/** A shim that wraps the real package, and a call through NativeModules, both need its native code in the Expo app. */
function nativeCodeNeeded(analysis: Analysis, { name, shim, nativeCalls, facts }: Judgement): Finding[] {
  const wrapper = shim.wraps[0];
  const findings: Finding[] = [];
  if (wrapper) {
    const at = { file: wrapper.file, line: wrapper.line };
    const wraps = `The shim wraps the real ${name}`;
    findings.push(
      facts.inExpoApp
        ? {
            code: 'shim-wraps-package',
            severity: 'info',
            message: `${wraps}, which must stay linked while it does.`,
            ...at,
          }
        : {
            code: 'package-not-linked',
            severity: 'error',
            message: `${wraps}, but the Expo app does not depend on it, so its native code is not linked.`,
            ...at,
            fix: installFix(analysis, name),
          },
    );
  }
  if (!facts.hasExpoApp || facts.inExpoApp) return findings;
  const calls = nativeCalls.map(({ file, line, specifier, loaded }): Finding => ({
    code: 'native-module-called',
    severity: loaded.length > 0 ? 'error' : 'warning',
    message: `${specifier} reaches the native code of ${name} with no import, so no shim can serve it, and the Expo app does not link it.`,
    file,
    line,
    fix: `Import what this needs from ${shim.verdict === 'none' ? 'its replacement' : name} instead.`,
  }));
  return [...findings, ...calls];
}
