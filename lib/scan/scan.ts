import { Repository } from '@/lib/repo/repository';
import { originOf } from './origin';
import type { Scan } from './schema';
import type { Phase, ScanOptions } from './session';

const PHASES: Phase[] = ['Listing files', 'Reading history', 'Parsing source', 'Resolving imports'];

export async function scanRepository(options: ScanOptions): Promise<Scan> {
  const enter = (phase: Phase): void =>
    options.onProgress?.({ phase, done: PHASES.indexOf(phase), total: PHASES.length });
  const repository = await Repository.open(options);
  try {
    enter('Listing files');
    // Git works while the analysis loads.
    const [snapshot, origin, { scanSnapshot }] = await Promise.all([
      repository.snapshot(options.ref),
      originOf(repository.git, options.ref),
      import('./scan-snapshot'),
    ]);
    return {
      formatVersion: 1,
      commit: snapshot.commit,
      ...(await scanSnapshot(repository, snapshot, options, enter)),
      ...origin,
      dirty: snapshot.changed.length > 0,
    };
  } finally {
    repository.close();
  }
}
