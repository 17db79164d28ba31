import type { Repository } from './repository';

export async function checkRepository(_repository: Repository): Promise<void> {}
