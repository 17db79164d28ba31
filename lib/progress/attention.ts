import type { Finding } from '@/lib/status/finding';

/** One line of Overview's "Needs attention". */
export interface AttentionItem {
  severity: Finding['severity'];
  title: string;
  detail?: string;
  href: string;
}
