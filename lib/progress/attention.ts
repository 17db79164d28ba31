import type { Finding } from '@/lib/status/finding';
import type { Harm } from '@/lib/status/settings';

/** One line of Overview's "Needs attention". */
export interface AttentionItem {
  severity: Finding['severity'];
  title: string;
  detail?: string;
  href: string;
  /** Ranks it among those of its severity. */
  harm?: Harm;
}
