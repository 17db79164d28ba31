import { InputError } from '@/lib/input/input-error';
import type { BuildDraft } from '../schema';
import type { ReportFile } from './format';

/** What `shimboard measure` writes. Its builds are checked with those of every other format. */
export function readOwnReport({ json }: ReportFile): BuildDraft[] | null {
  if (!Array.isArray(json?.builds)) return null;
  const { formatVersion = 1 } = json;
  if (formatVersion === 1) return json.builds;
  throw new InputError(
    typeof formatVersion === 'number' && formatVersion > 1
      ? `The report has formatVersion ${formatVersion}, from a newer release of Shimboard. Upgrade this one`
      : "The report's formatVersion must be 1",
  );
}
