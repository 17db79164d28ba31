import { lineOf } from '@/lib/input/lines';
import type { RepoView } from '@/lib/repo/view';

/** The line of a config that names something, in quotes if it does. */
export function siteOf(view: RepoView, file: string | null, needle: string): { file?: string; line?: number } {
  if (file === null) return {};
  const text = view.text(file);
  const line = lineOf(text, `'${needle}'`) ?? lineOf(text, `"${needle}"`) ?? lineOf(text, needle);
  return line === undefined ? { file } : { file, line };
}
