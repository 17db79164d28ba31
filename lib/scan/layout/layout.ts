import { InputError } from '@/lib/input/input-error';
import { listed } from '@/lib/input/wording';
import { readManifest } from '@/lib/repo/manifest';
import { joinPath } from '@/lib/repo/paths';
import type { RepoView } from '@/lib/repo/view';
import { CONFIG_FILE, configOf } from '../config';
import type { Layout } from '../schema';
import { appCandidates, isAside, isNamedLegacy, manifestsOf, type AppCandidate } from './apps';
import { sharedFolders } from './shared-folders';

/** Unlike other faults, this one tells history something: there is nothing to track at that commit. */
export class NoAppError extends InputError {}

/** @param later The layout at a later commit, which settles an ambiguity in an earlier one. */
export function detectLayout(view: RepoView, later: Layout | null): Layout {
  const config = configOf(view);
  const configured = (key: string, path: string): string => {
    const folder = joinPath(path.replaceAll('\\', '/'));
    if (view.kind(folder) === 'directory' && (key === 'shared' || readManifest(view, folder))) return folder;
    const lack = view.kind(folder) ? 'has no package.json' : 'is not a folder of the repository';
    throw new InputError(`${CONFIG_FILE}: "${key}" names ${JSON.stringify(path)}, which ${lack}.`);
  };
  const chosen = {
    legacy: config.legacy && configured('legacy', config.legacy),
    expo: config.expo && configured('expo', config.expo),
  };
  const { legacy, expo } = chooseApps(view, chosen, later);
  for (const folder of [legacy, expo ?? legacy]) refuseUnreadable(view, folder);
  return {
    shape: expo === null ? 'not-started' : expo === legacy ? 'in-place' : 'separate',
    legacy,
    expo,
    shared: config.shared?.map((path) => configured('shared', path)) ?? sharedFolders(view, [legacy, expo ?? legacy]),
  };
}

interface Apps {
  legacy: string;
  expo: string | null;
}

function chooseApps(view: RepoView, chosen: Partial<Apps>, later: Layout | null): Apps {
  if (chosen.legacy && chosen.expo !== undefined) return { legacy: chosen.legacy, expo: chosen.expo };
  refuseUnreadableApps(view, later);
  const candidates = appCandidates(view);
  const known = candidates.filter(({ folder }) => folder === later?.legacy || folder === later?.expo);
  const apps = settle(view, candidates, chosen) ?? (known.length > 0 ? settle(view, known, chosen) : null);
  if (apps) return apps;
  if (candidates.length === 0) {
    throw new NoAppError('No React Native app found: no package.json of an app depends on react-native or expo.');
  }
  const described = candidates.map(({ folder, expo }) => `${folder} (${expo ? 'Expo' : 'React Native CLI'})`);
  const legacy = chosen.legacy ?? (candidates.find(({ expo }) => !expo) ?? candidates[0]!).folder;
  const expo = chosen.expo ?? candidates.findLast((app) => app.expo)?.folder ?? null;
  throw new InputError(
    `The layout is ambiguous: the apps are ${listed(described, 12)}. ` +
      `Choose in ${CONFIG_FILE}, for example { "legacy": ${JSON.stringify(legacy)}, "expo": ${JSON.stringify(expo)} }`,
  );
}

function settle(view: RepoView, candidates: AppCandidate[], chosen: Partial<Apps>): Apps | null {
  const others = candidates.filter(({ folder }) => folder !== chosen.legacy && folder !== chosen.expo);
  const plain = others.filter(({ expo }) => !expo);
  const withExpo = others.filter(({ expo }) => expo);
  if (chosen.legacy) {
    if ('expo' in readManifest(view, chosen.legacy)!.installs) return { legacy: chosen.legacy, expo: chosen.legacy };
    return withExpo.length > 1 ? null : { legacy: chosen.legacy, expo: withExpo[0]?.folder ?? null };
  }
  if (plain.length > 1) return null;
  if (chosen.expo) return { legacy: plain[0]?.folder ?? chosen.expo, expo: chosen.expo };
  if (withExpo.length <= 1) {
    const legacy = plain[0] ?? withExpo[0];
    return legacy ? { legacy: legacy.folder, expo: chosen.expo === null ? null : (withExpo[0]?.folder ?? null) } : null;
  }
  // A legacy app may use Expo modules already. It is still the one that React Native CLI builds.
  const legacy = withExpo.filter(({ folder, cli }) => cli || isNamedLegacy(folder));
  if (plain.length > 0 || withExpo.length > 2 || legacy.length !== 1) return null;
  return { legacy: legacy[0]!.folder, expo: withExpo.find((app) => app !== legacy[0])!.folder };
}

/** A manifest that cannot be read may be an app's, and scanning without that app would give wrong statuses. */
function refuseUnreadableApps(view: RepoView, later: Layout | null): void {
  const broken = manifestsOf(view).filter(({ damage, folder }) => damage?.repaired === false && !isAside(folder));
  for (const { folder, file } of broken) {
    const wasApp = folder === later?.legacy || folder === later?.expo;
    const looksLikeApp =
      /"(?:react-native|expo)"\s*:/.test(view.text(file) ?? '') ||
      view.list(folder).some((name) => /^(?:app\.json|app\.config\.\w+|metro\.config\.\w+|index\.js|ios)$/.test(name));
    if (wasApp || looksLikeApp || appCandidates(view).length === 0) refuseUnreadable(view, folder);
  }
}

function refuseUnreadable(view: RepoView, folder: string): void {
  const { damage, file } = readManifest(view, folder)!;
  if (!damage || damage.repaired) return;
  if (view.text(file) === null) throw new InputError(`${file} cannot be read: the clone lacks its content.`);
  throw new InputError(`${file}:${damage.line} is not valid JSON: ${damage.message}.`);
}
