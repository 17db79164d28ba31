import { PLATFORMS } from '@/lib/status/status';
import type { Dictionary } from '../setting';
import type { Draft } from './draft';

/** What a package's plugin does beyond its recording. */
export interface PluginRule {
  /** The options that it follows. */
  options?: string[];
  apply(draft: Draft, options: Dictionary): void;
}

export function launchScreen(draft: Draft): void {
  for (const platform of PLATFORMS) draft.images.push({ platform, kind: 'launch-screen' });
}
