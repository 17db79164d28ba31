import { sampleCommits } from './commits';
import { importCommits } from './import-commits';

/** Generates the sample in a new or empty folder: a checkout whose history ends at `now`. */
export function createSampleRepository(dir: string, { now = new Date() }: { now?: Date | number } = {}): Promise<void> {
  return importCommits(dir, sampleCommits(new Date(now)));
}
