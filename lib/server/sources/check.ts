import { detectLayout } from '@/lib/scan/layout/layout';
import { withView } from '@/lib/scan/with-view';
import type { Repository } from './repository';

/** Refuses a folder that a scan would refuse for its layout. A URL can only be judged once the worker has fetched it. */
export async function checkRepository({ source, location }: Repository): Promise<void> {
  if (source === 'path') await withView({ dir: location, cache: false }, (view) => detectLayout(view, null));
}
