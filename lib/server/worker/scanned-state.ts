import { loadDirectory } from '@/lib/catalog/directory';
import type { Tip } from '@/lib/server/sources/tip';

/** What results depend on besides the repository: this build of Shimboard, and its catalogue data. */
export function analysisVersion(): string {
  return `${process.env.SHIMBOARD_CODE_VERSION} ${loadDirectory()?.updatedAt ?? ''}`;
}

/** A project is scanned again when this differs from what its last scan noted. Null is a repository out of reach. */
export function scannedStateOf(tip: Tip | null): string {
  return tip ? `${tip.commit} ${tip.branch} ${analysisVersion()}` : 'unreachable';
}
