import type { RepoView } from '@/lib/repo/view';
import { dialectOf, type ParseFailure } from './parse';
import type { SourceReader } from './parse-job';
import { summarise } from './summarise';

interface Located {
  line: number;
  /** The production bundles that keep it (see bundles.ts). None for types and development-only code. */
  bundles: number;
}

export interface Import extends Located {
  specifier: string;
  /** `require.resolveWeak`: it must resolve, but loads nothing. */
  weak?: true;
  /** Directly inside `try`: the build goes on if it does not resolve. */
  optional?: true;
}

export interface RequireContext extends Located {
  folder: string;
  recursive: boolean;
  pattern: string;
  flags: string;
}

export interface NativeReference extends Located {
  name: string;
  through: string;
  framework: 'react-native' | 'expo';
}

/** All that a scan needs of a source file. */
export interface Summary {
  imports: Import[];
  contexts?: RequireContext[];
  nativeReferences?: NativeReference[];
  /** Lines of `require` or `import()` whose argument is only known at run time. */
  computedImports?: number[];
  /** When set, `imports` is what the text seems to hold. */
  error?: ParseFailure;
  /** Not even its text could be had. */
  unread?: true;
}

const UNREADABLE: Summary = {
  imports: [],
  unread: true,
  error: { message: 'its content is missing from this clone, or too large to read', line: 1 },
};

export const SUMMARY_READER = {
  name: 'summary',
  kind: (path: string): string => `summary.${dialectOf(path)}`,
  read: summarise,
} satisfies SourceReader;

export function summaryOf(view: RepoView, path: string): Summary {
  const read = (file: string): Summary =>
    view.derive(SUMMARY_READER.kind(file), file, (text) => summarise(file, text)) ?? UNREADABLE;
  return view.family('summary', read, { byValue: true })(path);
}
