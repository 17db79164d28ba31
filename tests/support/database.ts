import { afterEach, beforeEach } from 'vitest';
import { closeStore, openStore } from '@/lib/store/lifecycle';
import { scratchFolder } from './scratch';

/** Gives each test of a file its own empty database. Call it at the top level. */
export function useScratchDatabase() {
  const scratch = { dataDir: '' };
  beforeEach(() => openStore((scratch.dataDir = scratchFolder())));
  afterEach(closeStore);
  return scratch;
}
