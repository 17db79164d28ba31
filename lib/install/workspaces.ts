import picomatch from 'picomatch';
import { stringsIn } from '@/lib/input/json-values';
import { isRecord, readManifest } from '@/lib/repo/manifest';
import { childOf, isInside, parentOf, relativeTo, ROOT } from '@/lib/repo/paths';
import type { RepoView } from '@/lib/repo/view';

export interface Workspace {
  root: string;
  /** The folders of its packages, sorted, without the root. */
  members: string[];
}

/** The workspace whose root or member `folder` is. A package outside any is a workspace with no members. */
export function workspaceOf(view: RepoView, folder: string): Workspace {
  const compute = (): Workspace => {
    for (let root = folder; ; root = parentOf(root)) {
      const members = membersOf(view, root);
      if (root === folder ? members.length > 0 : members.includes(folder)) return { root, members };
      if (root === ROOT) return { root: folder, members: [] };
    }
  };
  return view.memo(`workspace:${folder}`, compute, { byValue: true });
}

function membersOf(view: RepoView, root: string): string[] {
  const compute = (): string[] => {
    const field = readManifest(view, root)?.json.workspaces;
    const listed = yamlList(view.text(childOf(root, 'pnpm-workspace.yaml')) ?? '', 'packages');
    const globs = listed.length > 0 ? listed : stringsIn(isRecord(field) ? field.packages : field);
    if (globs.length === 0) return [];
    const isMember = globMatcher(globs.map((glob) => glob.replace(/^(!?)\.\//, '$1').replace(/\/+$/, '')));
    const folders = view.filesNamed('package.json').map(parentOf);
    return folders.filter((folder) => folder !== root && isInside(root, folder) && isMember(relativeTo(root, folder)));
  };
  return view.memo(`workspace-members:${root}`, compute, { byValue: true });
}

const MAX_WILDCARDS = 8;

/** Matches any of the globs and none of the negated ones. Globs that could take exponential time match nothing. */
export function globMatcher(globs: readonly string[]): (path: string) => boolean {
  const tame = globs.filter(
    (glob) => /[^!]/.test(glob) && glob.length < 500 && glob.split(/\*+/).length <= MAX_WILDCARDS,
  );
  const options = { dot: true, noextglob: true, literalBrackets: true };
  const matchers = (negated: boolean) =>
    tame
      .filter((glob) => glob.startsWith('!') === negated)
      .map((glob) => picomatch(glob.replace(/^!/, '').replace(/[()+|]/g, '\\$&'), options));
  const [wanted, unwanted] = [matchers(false), matchers(true)];
  return (path) => wanted.some((matches) => matches(path)) && !unwanted.some((matches) => matches(path));
}

/** A top-level list of a package manager's settings file, in block or flow style. */
export function yamlList(text: string, key: string): string[] {
  const [, flow, block] =
    new RegExp(`^${key}:[ \\t]*(?:\\[([^\\]]*)\\]|.*((?:\\n(?:[ \\t#-].*)?)*))`, 'm').exec(text) ?? [];
  const items = flow?.split(',') ?? [...(block ?? '').matchAll(/^[ \t]*- (.*)/gm)].map(([, item = '']) => item);
  return items.map((item) => unquote(item.replace(/ #.*/s, ''))).filter(Boolean);
}

export function unquote(text: string): string {
  return text.trim().replace(/^['"]|['"]$/g, '');
}
