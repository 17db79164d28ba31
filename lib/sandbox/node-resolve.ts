import { isRecord, readManifest } from '@/lib/repo/manifest';
import { joinPath } from '@/lib/repo/paths';
import type { RepoView } from '@/lib/repo/view';

const CONDITIONS = new Set(['node', 'require', 'import', 'default']);

/** The real path of the file that Node loads for `path`. `request` is given when a package's name led there. */
export function nodeResolve(
  view: RepoView,
  path: string,
  extensions: readonly string[],
  request?: { root: string; subpath: string },
): string | null {
  const asFile = (base: string) =>
    [base, ...extensions.map((extension) => base + extension)].find((file) => view.kind(file) === 'file');
  const asFolder = () => {
    if (view.kind(path) !== 'directory') return undefined;
    const main = readManifest(view, path)?.json.main;
    const entry = typeof main === 'string' ? joinPath(path, main) : null;
    return (entry && (asFile(entry) ?? asFile(joinPath(entry, 'index')))) || asFile(joinPath(path, 'index'));
  };
  const exported = request && exportedFile(readManifest(view, request.root)?.json.exports, request.subpath);
  const file = (exported ? asFile(joinPath(request.root, exported)) : undefined) ?? asFile(path) ?? asFolder();
  return file ? view.realPath(file) : null;
}

function exportedFile(field: unknown, subpath: string): string | null {
  const bySubpath = isRecord(field) && Object.keys(field).some((key) => key.startsWith('.'));
  let target = bySubpath ? field[subpath] : subpath === '.' ? field : null;
  while (isRecord(target)) target = Object.entries(target).find(([condition]) => CONDITIONS.has(condition))?.[1];
  return typeof target === 'string' ? target : null;
}
