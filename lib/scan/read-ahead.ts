// A view reads synchronously, one file at a time. Fetching and parsing in bulk beforehand is what makes it fast;
// the answers are the same without it.
import { streamBlobs } from '@/lib/repo/blobs';
import { CommitTree } from '@/lib/repo/commit-tree';
import type { Repository } from '@/lib/repo/repository';
import type { Tree } from '@/lib/repo/tree';
import { derivedKey } from '@/lib/repo/view';
import { MAX_SOURCE_LENGTH } from '@/lib/source/parse';
import type { ParserPool } from '@/lib/source/parser-pool';
import { summaryKind } from '@/lib/source/summary';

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

/** Starts summarising the files that the cache lacks. Calling the result finishes the work. */
export async function startSummaries(
  repository: Repository,
  pool: ParserPool,
  tree: Tree,
  versions: FileVersion[],
): Promise<() => Promise<void>> {
  const { cache } = repository;
  const wanted = new Map(versions.map((version) => [derivedKey(summaryKind(version.path), version.id), version]));
  const missing = [...wanted].filter(([key]) => !cache.has(key));
  const blobs = new Map<string, Buffer | null>();
  if (tree instanceof CommitTree) {
    for await (const [id, bytes] of streamBlobs(
      repository.git!,
      missing.map(([, { id }]) => id),
    ))
      blobs.set(id, bytes);
  }
  const files = missing.flatMap(([key, { path, id }]) => {
    const bytes = tree instanceof CommitTree ? blobs.get(id) : tree.bytes(path);
    return bytes && bytes.length <= MAX_SOURCE_LENGTH ? [{ key, path, bytes }] : [];
  });
  const keys = files.map(({ key }) => key);
  const finish = pool.start(files);
  return async () => {
    for (const [index, json] of await finish()) cache.setJson(keys[index]!, json);
  };
}
