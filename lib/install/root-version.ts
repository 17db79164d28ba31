// Which version of a package each package manager hoists to the root's node_modules.
import type { RepoView } from '@/lib/repo/view';
import type { Declared } from './declared';
import { dependentsOf } from './dependents';
import { isClassicYarn, type Install } from './install';
import { lockedVersion, sharesCopy, type Copy } from './requests';

interface Candidate {
  /** Null for a version that only installed packages ask for. */
  rival: Declared | null;
  version: string | null;
  votes: number;
  metIn: string;
}

/** @param rivals The workspaces' requests that may be hoisted. */
export function hoistedVersion(view: RepoView, install: Install, name: string, rivals: Declared[]): Copy {
  const all = candidates(view, install, name, rivals);
  // Yarn 2 and later put a workspace's own dependency first, however many packages want another version.
  const running = install.berry && rivals.length > 0 ? all.filter(({ rival }) => rival) : all;
  const most = Math.max(...running.map(({ votes }) => votes));
  const rank = ({ rival, version, metIn }: Candidate): string => {
    if (!isClassicYarn(install)) return install.berry && rival && rival.realName !== name ? LAST : metIn;
    if (most > 1) return version ?? LAST;
    return rival ? rival.range : LAST + version;
  };
  const [winner] = running
    .filter(({ votes }) => votes === most)
    .sort((a, b) => Number(rank(a) > rank(b)) - Number(rank(a) < rank(b)));
  return winner ? (winner.rival ?? { version: winner.version }) : null;
}

const LAST = '\uFFFF';

function candidates(view: RepoView, install: Install, name: string, rivals: Declared[]): Candidate[] {
  const versionOf = (rival: Declared) =>
    rival.source || rival.realName !== name ? null : lockedVersion(view, install, name, rival);
  const counted = install.lockfile !== null && (install.manager === 'yarn' || install.manager === 'pnpm');
  const demands = [...((counted && dependentsOf(view, install.root).get(name)) || [])];
  const locked = demands.flatMap(([version, { dependents, peerDependents, metIn }]): Candidate | [] => {
    const rival = rivals.find((each) => versionOf(each) === version) ?? null;
    const brought = [...dependents].some((each) => typeof each !== 'string');
    return rival || brought ? { rival, version, metIn, votes: dependents.size + peerDependents.size } : [];
  });
  const others = rivals
    .filter((rival) => !locked.some(({ version }) => version === versionOf(rival)))
    .map((rival) => ({
      rival,
      version: null,
      metIn: rival.by,
      votes: rivals.filter((other) => sharesCopy(view, install, name, rival, other)).length,
    }));
  return [...locked, ...others];
}
