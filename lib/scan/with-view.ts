import { Repository, type RepositoryOptions } from '@/lib/repo/repository';
import type { RepoView } from '@/lib/repo/view';

/** Opens a view of a working tree or a ref for as long as `read` runs. */
export async function withView<T>(
  options: RepositoryOptions & { ref?: string },
  read: (view: RepoView) => T | Promise<T>,
): Promise<T> {
  const repository = await Repository.open(options);
  try {
    return await read((await repository.snapshot(options.ref)).view);
  } finally {
    repository.close();
  }
}
