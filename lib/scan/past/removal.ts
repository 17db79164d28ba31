import type { Commit } from '@/lib/repo/commits';

/** Something that was true since the baseline and that the files no longer show. */
export interface Removal {
  /**
   * dependency: it left the legacy app's manifest. module: its native source was deleted.
   * evidence: the native project that showed it to be native left git. native-project: ios or android did.
   */
  kind: 'dependency' | 'module' | 'evidence' | 'native-project';
  name: string;
  /** Why it counted as native then; null when nothing said so. */
  evidence: string | null;
  /** For a dependency: the repository showed that it could stay. */
  couldStay?: boolean;
  /** For a native project: the last commit that had it, and its app's folder there. */
  lastSeen?: { commit: string; app: string };
  /** Null while the change is not committed. */
  commit: Commit | null;
}

export interface Past {
  baseline: string | null;
  /** That of the commit which it leads up to. */
  date?: string;
  /** The clone stops before the baseline, or lacks manifests since. */
  partial: boolean;
  /** Oldest first. */
  removals: Removal[];
  /** Names that a bundler config has mentioned, so that they may have been shimmed for a while. */
  configured: string[];
}
