import type { Repository } from './repository';

export async function checkRepository(_repository: Repository, _branch: string | null): Promise<void> {}
