import { cache } from 'react';
import { latestScan } from '@/lib/store/scans/latest-scan';

/** The layout and its page share one read per request. */
export const scanOf = cache(latestScan);
