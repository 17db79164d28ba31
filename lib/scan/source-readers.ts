import { LOADS_READER } from '@/lib/contract/callers/loads';
import type { SourceReader } from '@/lib/source/parse-job';
import { SUMMARY_READER } from '@/lib/source/summary';

/** All that a scan takes from app source. Parser threads can run these, and a rescan can run them again. */
export const SOURCE_READERS: readonly SourceReader[] = [SUMMARY_READER, LOADS_READER];
