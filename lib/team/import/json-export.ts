import { InputError } from '@/lib/input/input-error';
import { parseLooseJson } from '@/lib/input/loose-json';
import { teamExportSchema } from '../export/schema';
import type { Source } from './source-types';

export function readJsonExport(text: string): Source {
  const { value, fault } = parseLooseJson(text);
  if (fault) throw new InputError(`The file is not valid JSON: ${fault.message} on line ${fault.line}.`);
  const parsed = teamExportSchema.safeParse(value);
  if (!parsed.success) {
    const { path, message } = parsed.error.issues[0]!;
    if (path[0] === 'format') throw new InputError('The file is JSON, but not a team export from Shimboard.');
    throw new InputError(`The export cannot be read at ${path.join('.')}: ${message}.`);
  }
  const rows = [...parsed.data.packages, ...parsed.data.nativeSettings].map(
    ({ name, owner, dueDate, trackerUrl, decision, comments }, index) => ({
      row: index + 1,
      name,
      owner: owner?.name ?? '',
      email: owner?.email ?? '',
      due: dueDate ?? '',
      tracker: trackerUrl ?? '',
      decision: decision?.status ?? '',
      reason: decision?.reason ?? '',
      waitsFor: decision?.waitsFor ?? '',
      notes: comments,
      ...(decision && { decided: { by: decision.by, at: decision.at } }),
    }),
  );
  return { rows, engineers: parsed.data.engineers, ignoredColumns: [], ownExport: true };
}
