// A view reads synchronously, one file at a time. Fetching and parsing in bulk beforehand is what makes it fast;
// the answers are the same without it.
import { streamBlobs } from '@/lib/repo/blobs';
import { DiskTree } from '@/lib/repo/disk-tree';
import type { Tree } from '@/lib/repo/tree';
import { derivedKey } from '@/lib/repo/view';
import { MAX_SOURCE_LENGTH } from '@/lib/source/parse';
import { inSharedMemory, type SourceReader } from '@/lib/source/parse-job';
import type { Session } from './session';

export interface FileVersion {
  path: string;
  id: string;
}

export function versionsIn(tree: Tree, paths: Iterable<string>): FileVersion[] {
  return [...paths].flatMap((path) => {
    const id = tree.contentId(path);
    return id === null ? [] : [{ path, id }];
  });
}

/** Starts reading the files whose values the cache lacks. Calling the result finishes the work. */
export async function startReading(
  { repository: { cache, git }, pool }: Session,
  reader: SourceReader,
  tree: Tree,
  versions: FileVersion[],
): Promise<() => Promise<void>> {
  const wanted = new Map(versions.map((version) => [derivedKey(reader.kind(version.path), version.id), version]));
  let missing = [...wanted].filter(([key]) => !cache.has(key));
  const blobs = new Map<string, Buffer>();
  if (!(tree instanceof DiskTree)) {
    const ids = missing.map(([, { id }]) => id);
    for await (const [id, bytes] of streamBlobs(git!, ids))
      if (bytes && bytes.length <= MAX_SOURCE_LENGTH) blobs.set(id, bytes);
    missing = missing.filter(([, { id }]) => blobs.has(id));
  }
  const finish = pool.start(
    reader,
    missing.map(([, { path }]) => path),
    tree instanceof DiskTree ? { root: tree.root } : inSharedMemory(missing.map(([, { id }]) => blobs.get(id)!)),
  );
  blobs.clear();
  return async () => {
    for (const [index, json] of await finish()) cache.setJson(missing[index]![0], json);
  };
}
