import type { Finding } from '@/lib/status/finding';

export interface PackageFinding extends Finding {
  /** Set when it concerns one package, whose page should show it. */
  package?: string;
}
