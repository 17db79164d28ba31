import type { ParseFailure } from './parse';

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
