import { blobId } from './blob-id';
import { childOf, isInside } from './paths';
import type { EntryKind, Tree } from './tree';
import { RepoView } from './view';

/** A view of the repository as it would be with some files written. Only those and manifests are listed by name. */
export function withFiles(view: RepoView, files: ReadonlyMap<string, string | Uint8Array>): RepoView {
  const bytesOf = (path: string): Uint8Array | undefined => {
    const content = files.get(path);
    return typeof content === 'string' ? Buffer.from(content) : content;
  };
  const tree: Tree = {
    files: () => [...files.keys(), ...view.filesNamed('package.json')],
    entries(folder) {
      const entries = new Map<string, EntryKind>();
      for (const name of view.list(folder)) {
        const kind = view.kind(childOf(folder, name));
        if (kind) entries.set(name, kind);
      }
      for (const path of [...files.keys()].filter((each) => each !== folder && isInside(folder, each))) {
        const [name = '', ...deeper] = path.slice(childOf(folder, '').length).split('/');
        entries.set(name, deeper.length > 0 ? 'directory' : 'file');
      }
      return entries;
    },
    bytes: (path) => bytesOf(path) ?? view.bytes(path),
    contentId(path) {
      const bytes = bytesOf(path);
      return bytes ? blobId(bytes) : view.contentId(path);
    },
  };
  return new RepoView(tree);
}
