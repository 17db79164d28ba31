// The commit at which each migrated package became so: the latest of the changes that rule 1 asks for.
import { COMMIT_FORMAT, parseCommit, type Commit } from '@/lib/repo/commits';
import { childOf } from '@/lib/repo/paths';
import type { Repository, Snapshot } from '@/lib/repo/repository';
import { SOURCE_EXTENSIONS } from '@/lib/source/parse';
import type { Analysis } from '../analysis';
import { appFileTest } from '../graph/app-files';
import type { TrackedPackage } from '../schema';
import type { Past } from './removal';

/** A name that one commit added to a file, or took out of it. */
interface Edit {
  name: string;
  file: string;
  added: boolean;
  /** Null for an uncommitted edit. */
  commit: Commit | null;
}

export async function migrationCommits(
  repository: Repository,
  snapshot: Snapshot,
  analysis: Analysis,
  past: Past,
  migrated: TrackedPackage[],
): Promise<Map<string, Commit | null>> {
  const departure = (name: string): Commit | null =>
    past.removals.findLast(
      (removal) => removal.name === name && (removal.kind === 'dependency' || removal.kind === 'module'),
    )?.commit ?? null;
  const commits = new Map(migrated.map(({ name }) => [name, departure(name)]));
  const { layout } = analysis;

  // In place, with no shim in between, a package's last use cannot outlive its place in the manifest.
  const unsettled = migrated.filter(
    ({ name, kind, redirects }) =>
      kind === 'package' && (layout.shape === 'separate' || redirects.length > 0 || past.configured.includes(name)),
  );
  if (unsettled.length === 0 || past.baseline === null || snapshot.commit === null) return commits;

  const names = unsettled.flatMap(({ name, replacement }) => (replacement ? [name, replacement] : [name]));
  const edits = await editsOf(repository, snapshot, past.baseline, [...new Set(names)].sort());
  const isAppFile = appFileTest(analysis);
  const [legacyManifest, expoManifest] = [layout.legacy, layout.expo ?? layout.legacy].map((app) =>
    childOf(app, 'package.json'),
  );
  for (const { name, replacement } of unsettled) {
    const newest = (matches: (edit: Edit) => boolean): number => {
      const index = edits.findIndex(matches);
      return index === -1 ? edits.length : index;
    };
    const removed = (edit: Edit): boolean => edit.name === name && !edit.added;
    const unused = newest((edit) => removed(edit) && (edit.file === expoManifest || isAppFile(edit.file)));
    const unlinked = analysis.dependencies(layout.legacy).has(name)
      ? -1
      : newest((edit) => removed(edit) && edit.file === legacyManifest);
    const replaced = replacement
      ? newest((edit) => edit.name === replacement && edit.added && edit.file === expoManifest)
      : -1;
    // Edits are newest first: it needed both no use, and whichever came sooner of unlinking and replacing.
    const edit = edits[Math.min(unused, Math.max(unlinked, replaced))];
    if (edit) commits.set(name, edit.commit);
  }
  return commits;
}

/** Newest first. */
async function editsOf(repository: Repository, snapshot: Snapshot, baseline: string, names: string[]): Promise<Edit[]> {
  const git = repository.git!;
  const quoted = `['"](${names.map((name) => name.replace(/[^\w@/-]/g, '.')).join('|')})['"/]`;
  const paths = [...SOURCE_EXTENSIONS, 'package.json'].map((ending) => `${git.prefix}*${ending}`);
  const patch = ['-p', '-U0', '--no-renames', '--ignore-submodules=all', `--relative=${git.prefix}`, `-G${quoted}`];
  const search = async (...command: string[]): Promise<{ ok: boolean; edits: Edit[] }> => {
    const { ok, stdout } = await git.attempt(['-c', 'core.quotePath=false', ...command, ...patch, '--', ...paths]);
    return { ok, edits: parseEdits(stdout.toString(), new RegExp(quoted)) };
  };
  const key = `${snapshot.commit} edits ${baseline} ${names.join(' ')}`;
  let committed = repository.cache.get(key) as Edit[] | undefined;
  if (!committed) {
    const { ok, edits } = await search(
      'log',
      '--first-parent',
      '-m',
      `--format=%x01${COMMIT_FORMAT}`,
      `${baseline}..${snapshot.commit}`,
    );
    if (ok) repository.cache.set(key, edits);
    committed = edits;
  }
  const uncommitted = snapshot.changed.length > 0 ? (await search('diff-index', snapshot.commit!)).edits : [];
  return [...uncommitted, ...committed];
}

function parseEdits(patch: string, quotedName: RegExp): Edit[] {
  const balances = new Map<string, Omit<Edit, 'added'> & { balance: number }>();
  let commit: Commit | null = null;
  let file = '';
  for (const line of patch.split('\n')) {
    if (line[0] === '\x01') commit = parseCommit(line.slice(1));
    else if (/^(?:--- a|\+\+\+ b)\//.test(line)) file = line.slice(6).replace(/\t$/, '');
    const name = /^[+-](?!\s*(?:\/[/*]|\*|import type\b))/.test(line) && quotedName.exec(line)?.[1];
    if (!name) continue;
    // A version bump or a reworded import takes the name out and puts it back.
    const key = `${commit?.commit}\0${file}\0${name}`;
    balances.set(key, { name, file, commit, balance: (balances.get(key)?.balance ?? 0) + (line[0] === '+' ? 1 : -1) });
  }
  return [...balances.values()]
    .filter(({ balance }) => balance !== 0)
    .map(({ balance, ...edit }) => ({ ...edit, added: balance > 0 }));
}
