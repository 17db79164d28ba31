import { LOADS_READER } from '@/lib/contract/callers/loads';
import { LOCKFILE_READER } from '@/lib/install/lock-summary';
import type { SourceReader } from '@/lib/source/parse-job';
import { SUMMARY_READER } from '@/lib/source/summary';

/** What parser threads can read ahead of a scan. */
export const SOURCE_READERS: readonly SourceReader[] = [SUMMARY_READER, LOADS_READER, LOCKFILE_READER];
