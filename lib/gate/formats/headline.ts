import { counted } from '@/lib/input/wording';
import type { CheckResult } from '../result';

export function headline({ ok, violations, base }: CheckResult): string {
  const against = `against ${base.slice(0, 10)}`;
  return ok
    ? `No step back in the migration, ${against}.`
    : `${counted(violations.length, 'step')} back in the migration, ${against}.`;
}
