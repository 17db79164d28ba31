import type { GATE_RULES } from '@/lib/scan/config-schema';

export interface Violation {
  rule: (typeof GATE_RULES)[number];
  /** For a native setting, its key. */
  package: string;
  /** The id of a native setting. */
  setting?: string;
  file: string;
  line: number;
  message: string;
  fix?: string;
}

export interface CheckResult {
  formatVersion: 1;
  ok: boolean;
  /** The commit that the change is compared with. */
  base: string;
  violations: Violation[];
  /** Violations that an exception in the config allows. */
  excepted: (Violation & { reason: string })[];
  /** Every status that the change moves. */
  changes: { name: string; from: string | null; to: string | null }[];
  /** What could not be judged. It never fails the check. */
  warnings: string[];
}
