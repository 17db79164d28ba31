import { lineFinder } from '@/lib/input/lines';
import { withoutComments } from './code-text';

/** A C++ module extends the class that codegen makes, and names it in its constructor's initialisers. */
const SPEC_BASE = /(?:\)\s*:|\bpublic)\s*(?:\w+::)*(Native\w+)CxxSpec\b/;

/** @returns `spec` is the name of the codegen spec's file, less its extension. */
export function cppModules(text: string): { spec: string; line: number }[] {
  if (!text.includes('CxxSpec')) return [];
  const code = withoutComments(text);
  const match = SPEC_BASE.exec(code);
  return match?.[1] ? [{ spec: match[1], line: lineFinder(code)(match.index) }] : [];
}
