import { loadDirectory, type Directory } from '@/lib/catalog/directory';
import { Repository, type RepositoryOptions, type Snapshot } from '@/lib/repo/repository';
import { ParserPool } from '@/lib/source/parser-pool';
import { Analysis } from './analysis';
import type { Layout } from './schema';

export type Phase = 'Listing files' | 'Reading history' | 'Parsing source' | 'Resolving imports';

export interface Progress {
  phase: string;
  done: number;
  total: number;
}

export interface ScanOptions extends RepositoryOptions {
  ref?: string;
  baseline?: string;
  /** The layout at a later commit, which settles an ambiguity that only a later config does. */
  laterLayout?: Layout | null;
  /** A folder that `expo prebuild` has run in, to compare the native settings with. */
  generated?: string;
  /** Where `shimboard catalog update` stores its data. */
  dataDir?: string;
  onProgress?: (progress: Progress) => void;
}

/** All that a scan or a history holds open. */
export class Session {
  readonly pool = new ParserPool();
  private readonly directory: Directory | null;

  constructor(
    readonly repository: Repository,
    options: ScanOptions,
  ) {
    this.directory = loadDirectory(options.dataDir);
  }

  static async open(options: ScanOptions): Promise<Session> {
    return new Session(await Repository.open(options), options);
  }

  analyse({ view }: Snapshot, laterLayout: Layout | null = null): Analysis {
    return new Analysis(view, this.directory, laterLayout);
  }

  async close(): Promise<void> {
    this.repository.close();
    await this.pool.close();
  }
}
