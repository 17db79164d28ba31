import { blobId } from '@/lib/repo/blob-id';
import { CommitTree } from '@/lib/repo/commit-tree';
import { RepoView } from '@/lib/repo/view';
import { bytesOf, type Files } from './scratch';

/** A view of `files` as a commit would give it, and a way to move it to the next commit. */
export function movableView(files: Files) {
  const blobs = new Map<string, Uint8Array>();
  const view = new RepoView(new CommitTree((id) => blobs.get(id) ?? null), new Map(), true);
  const change = (changes: Files) => {
    for (const [path, content] of Object.entries(changes)) {
      const bytes = content === null ? null : bytesOf(content);
      if (bytes) blobs.set(blobId(bytes), bytes);
      view.move(path, bytes && { id: blobId(bytes), symlink: false });
    }
  };
  change(files);
  return { view, change };
}

export function viewOf(files: Files) {
  return movableView(files).view;
}
